/** A preview stores nothing: confirming reads the file again, so the worker may stop in between. */
import { CardcaseError } from '../../core/errors.ts';
import type { Job } from '../../core/job.ts';
import { detectKind, HEAD_BYTES, type Signs } from '../detect.ts';
import type { fileMessages, FileRef, ImportPreview } from '../messages/files.ts';
import { readExport } from './exports.ts';
import type { HandlersOf } from './gate.ts';
import { cancelJob, runJob } from './jobs.ts';
import { bytesOf, openFile } from './picked-file.ts';
import type { Services } from './services.ts';

export interface FileKind extends Signs {
  /** Gives nothing if the file turns out to be for the kind that takes the rest. */
  preview: (file: FileRef, job: Job) => Promise<ImportPreview | undefined>;
}

export function fileHandlers(
  services: Services,
  kinds: FileKind[],
): HandlersOf<typeof fileMessages> {
  async function preview(file: FileRef, job: Job): Promise<ImportPreview> {
    const blob = await openFile(services, file.url, job, true);
    const kind = detectKind(kinds, file.name, await bytesOf(blob.slice(0, HEAD_BYTES)));
    const rest = kinds.find(({ takesTheRest }) => takesTheRest);
    const shown = (await kind?.preview(file, job)) ?? (await rest?.preview(file, job));
    if (!shown) throw new CardcaseError('bad-file', 'Cardcase does not know this kind of file.');
    return shown;
  }

  return {
    'import.preview': ({ job, file }) => runJob(job, (running) => preview(file, running)),
    'export.read': ({ handle, piece }) => readExport(handle, piece),
    'job.cancel': ({ job }) => cancelJob(job),
  };
}
