/** Where backups go when the worker saves them, and what they are called there. */

export interface KeptFile {
  name: string;
  /** Where on the disk the browser has put a download. */
  path?: string;
}

export interface Destination {
  /** Tells it from any other folder. */
  place: string;
  /** Resolves only once the file is known to be there, whole. */
  save: (name: string, file: Blob) => Promise<KeptFile>;
  /** It may be gone already. */
  remove: (file: KeptFile) => Promise<void>;
}

/** `mark` sets the automatic backups of one browser apart from all others. */
export function backupName(time: number, mark?: string): string {
  const date = new Date(time).toISOString().replace('T', ' ').replaceAll(':', '.');
  return `Backup ${date}${mark ? ` auto-${mark}` : ''}.cardcase`;
}
