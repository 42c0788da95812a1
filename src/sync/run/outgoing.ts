/** The contents of this device's files. */
import { pack, type Head } from '../format/sync-files.ts';
import type { Bytes } from '../format/sync-key.ts';
import { STATE, type Item } from '../merge/item.ts';
import type { Session } from './session.ts';

export type Outgoing = Head['items'][number];

/** The item's registers that have been due to go out since this counter, if it has any. */
export function outgoing({ kind, key, cells }: Item, since: number): Outgoing[] {
  const due = [...cells].filter(
    ([, { sendAt = 0, register }]) => sendAt > since && register.length,
  );
  if (due.length === 0) return [];
  const fields = new Map(due.map(([field, { register }]) => [field, register]));
  // Its state goes along, or a device that knows it as erased would throw the fields away.
  const state = cells.get(STATE)?.register;
  if (state) fields.set(STATE, state);
  return [{ kind, key, fields: [...fields] }];
}

export function packHead(
  { state: { name, retired, lacks }, now }: Session,
  contents: Pick<Head, 'segments' | 'items'>,
): Promise<Bytes> {
  const head: Head = { name, writtenAt: now(), retired, lacks, ...contents };
  return pack(JSON.stringify(head));
}
