/** Makes a parser of a Peggy grammar. The other `.peggy` files in its folder are part of it. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import peggy from 'peggy';
import type { Plugin } from 'vite';

export function grammar(): Plugin {
  return {
    name: 'grammar',
    load(id) {
      if (!id.endsWith('.peggy')) return undefined;
      const sources = readdirSync(dirname(id))
        .filter((name) => name.endsWith('.peggy'))
        .map((source) => ({ source, text: readFileSync(join(dirname(id), source), 'utf8') }));
      const allowedStartRules = ['File', 'Beesting'];
      return peggy.generate(sources, { output: 'source', format: 'es', allowedStartRules });
    },
  };
}
