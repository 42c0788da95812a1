import { webUrl } from '../../core/urls.ts';
import type { FileRef } from '../../platform/messages/files.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import { openFile } from '../../platform/worker/picked-file.ts';
import { idOf, type EngineSource } from '../definitions.ts';
import { readEngineFile } from '../format/read.ts';
import type { SearchServices } from './services.ts';

export function sourceOf({ name, url }: FileRef): EngineSource {
  return webUrl(url) ? { kind: 'subscription', url } : { kind: 'file', fileName: name };
}

export function engineFiles(services: SearchServices): FileKind {
  return {
    byContent: (start) => /[{,\n]\s*"cardcaseEngines"\s*:/.test(start),
    byName: /\.engines\.json$/i,
    async preview(file, job) {
      const read = await readEngineFile(await openFile(services, file.url, job));
      const source = sourceOf(file);
      const replaces = (await services.engines.sets()).some(
        (set) => idOf(set.source) === idOf(source),
      );
      return { kind: 'engines', ...read, subscribes: source.kind === 'subscription', replaces };
    },
  };
}
