import type { Plugin } from 'vite';

/**
 * A step that works on the built folder. Steps run in their order, and not after a failed build, where
 * their errors would hide its own. They wait for `closeBundle`, since Rolldown takes one that is slow
 * in `writeBundle` for a slow plug-in.
 */
export function afterBuild(name: string, step: () => unknown): Plugin {
  let written = false;
  return {
    name,
    writeBundle() {
      written = true;
    },
    async closeBundle() {
      if (written) await step();
    },
  };
}
