/** Automatic backups in the downloads folder. An extension can write and delete files there, but not read them. */
import { CardcaseError } from '../../core/errors.ts';
import { pause, unattended } from '../../core/job.ts';
import type { Destination } from '../destination.ts';
import type { BackupTools } from './backup-tools.ts';

const FOLDER = 'Cardcase backups';
const LONGEST_MILLISECONDS = 120_000;
const POLL_SECONDS = 0.1;

type Item = chrome.downloads.DownloadItem;

async function ended(id: number, signal: AbortSignal): Promise<Item | undefined> {
  for (;;) {
    const [item] = await chrome.downloads.search({ id });
    if (item?.state !== 'in_progress') return item;
    if (signal.aborted) await chrome.downloads.cancel(id);
    await pause(unattended, POLL_SECONDS);
  }
}

function notSaved(reason = 'it is not whole'): never {
  if (reason === 'FILE_NO_SPACE')
    throw new CardcaseError('storage-full', 'The disk with your downloads folder is full.');
  throw new CardcaseError(
    'not-allowed',
    `The browser did not save the file in your downloads folder (${reason}).`,
  );
}

export async function downloadsDestination({ addressOf }: BackupTools): Promise<Destination> {
  if (!(await chrome.permissions.contains({ permissions: ['downloads'] })))
    throw new CardcaseError(
      'not-allowed',
      'Cardcase is no longer allowed to save to your downloads folder. Choose “Back up now” in Settings to allow it.',
    );

  async function write(name: string, content: Blob): Promise<Item> {
    const done = new AbortController();
    const signal = AbortSignal.any([done.signal, AbortSignal.timeout(LONGEST_MILLISECONDS)]);
    try {
      // Without a type, the browser takes it for text and changes the name's ending.
      const url = await addressOf(
        new Blob([content], { type: 'application/octet-stream' }),
        signal,
      );
      const id = await chrome.downloads
        .download({
          url,
          filename: `${FOLDER}/${name}`,
          saveAs: false,
          conflictAction: 'overwrite',
        })
        .catch((error: unknown) => notSaved(error instanceof Error ? error.message : undefined));
      const item = await ended(id, signal);
      const isWhole = item?.state === 'complete' && item.exists && item.fileSize === content.size;
      return isWhole ? item : notSaved(item?.error ?? undefined);
    } finally {
      done.abort();
    }
  }

  return {
    place: 'downloads',
    save: async (name, file) => ({ name, path: (await write(name, file)).filename }),
    async remove({ name, path }) {
      const [listed] = path
        ? await chrome.downloads.search({ filename: path, state: 'complete' })
        : [];
      // Only a file on the browser's list can be deleted. Writing over one puts it there again.
      const { id, exists } = listed ?? (await write(name, new Blob(['\n'])));
      if (exists) await chrome.downloads.removeFile(id);
      await chrome.downloads.erase({ id });
    },
  };
}
