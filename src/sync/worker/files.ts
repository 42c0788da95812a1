import type { FileKind } from '../../platform/worker/file-handlers.ts';
import { openFile } from '../../platform/worker/picked-file.ts';
import type { Services } from '../../platform/worker/services.ts';
import { readHeader, SEALED_START } from '../format/sealed-file.ts';

export function sealedFiles(services: Services): FileKind {
  return {
    byContent: (start) => start.startsWith(SEALED_START),
    preview: async ({ url }, job) => ({
      kind: 'sealed',
      holds: (await readHeader(await openFile(services, url, job))).kind,
    }),
  };
}
