/** Where a sync's files are kept. It sees only random names and sealed bytes. */
import type { Login } from '../../core/dav/client.ts';
import type { Bytes } from '../format/sync-key.ts';

export type Address = { kind: 'browser' } | { kind: 'webdav'; url: string; login?: Login };

export interface Listed {
  name: string;
  /** Changes when the file does. It orders nothing. */
  stamp: string;
}

export interface Place {
  /** For messages, such as "the sync folder". */
  label: string;
  /** One request. A folder that is not there is empty, and any other failure throws. */
  list: () => Promise<Listed[]>;
  /** Nothing if there is no such file. */
  read: (name: string) => Promise<Bytes | undefined>;
  /** Makes the folders that it needs, reads the file back, and gives its stamp. */
  write: (name: string, bytes: Bytes) => Promise<string>;
  remove: (name: string) => Promise<void>;
  /** Only a place that is too small to hold a device's old file beside its new one has this. */
  small?: {
    /** How many bytes a file can have that takes the place of these. */
    room: (old: string[]) => Promise<number>;
    /** Writes the file and removes the old ones, both or neither. */
    replace: (name: string, bytes: Bytes, old: string[]) => Promise<string>;
  };
}
