/** The bulk of large lists. An attachment never changes, and its name is a keyed hash of its text. */
import * as v from 'valibot';
import { CardcaseError } from '../../core/errors.ts';
import type { Attachments } from '../../platform/synced.ts';
import { attachmentSchema, pack, unpack } from '../format/sync-files.ts';
import type { Bytes } from '../format/sync-key.ts';
import { attachmentPath } from '../format/sync-names.ts';
import type { Item } from '../merge/item.ts';
import { fromText } from '../merge/register.ts';
import type { Session } from './session.ts';

const namesSchema = v.fallback(v.array(attachmentSchema), []);

async function opened(
  { state, cipher }: Session,
  name: string,
  sealed: Bytes | undefined,
): Promise<Bytes | undefined> {
  return sealed && cipher.open(attachmentPath(state.key.sync, name), sealed);
}

/** `onLack` hears of one that is nowhere to be found. */
export function attachmentsOf(session: Session, onLack: (name: string) => void): Attachments {
  const { state, place, cache, cipher } = session;
  const pathOf = (name: string): string => attachmentPath(state.key.sync, name);
  return {
    async put(text) {
      const name = await cipher.nameFor(text);
      await cache.put(name, await cipher.seal(pathOf(name), await pack(text)));
      return name;
    },
    async get(name) {
      const cached = await opened(session, name, await cache.get(name));
      if (cached) return unpack([cached]);
      const sealed = v.is(attachmentSchema, name) ? await place.read(pathOf(name)) : undefined;
      const packed = await opened(session, name, sealed);
      if (sealed && packed) return cache.put(name, sealed).then(() => unpack([packed]));
      onLack(name);
      throw new CardcaseError('damaged', `Part of it is damaged or missing in ${place.label}.`);
    },
  };
}

/** Those of every version, since the user may yet choose a loser. */
export function attachmentsIn(items: Item[], onlySent = false): Set<string> {
  const names = new Set<string>();
  for (const { cells } of items) {
    for (const [field, { register, here, sendAt }] of cells) {
      if (!field.startsWith('@') || (onlySent && sendAt === undefined)) continue;
      for (const text of [here, ...register.flatMap(({ value, lost = [] }) => [value, ...lost])])
        for (const name of text ? v.parse(namesSchema, fromText(text)) : []) names.add(name);
    }
  }
  return names;
}

/** Before the head that names them. After harm, or when another device lacks one, all are checked. */
export async function uploadAttachments(session: Session): Promise<void> {
  const { state, place, cache, ledger } = session;
  const checksAll = state.due.attachments === true || state.due.everything === true;
  for (const name of attachmentsIn(ledger.all(), !checksAll)) {
    const isKnown = state.attachments.includes(name);
    const sealed = isKnown && !checksAll ? undefined : await cache.get(name);
    if (!sealed || !(await opened(session, name, sealed))) continue;
    const path = attachmentPath(state.key.sync, name);
    if (!(await opened(session, name, await place.read(path)))) await place.write(path, sealed);
    if (isKnown) continue;
    state.attachments.push(name);
    await session.save();
  }
  state.due.attachments = undefined;
}

/** After the head that no longer names them. */
export async function dropAttachments({ state, place, cache, ledger }: Session): Promise<void> {
  const needed = attachmentsIn(ledger.all());
  for (const name of await cache.names()) if (!needed.has(name)) await cache.remove(name);
  for (const name of state.attachments.filter((one) => !needed.has(one))) {
    await place.remove(attachmentPath(state.key.sync, name));
    state.attachments = state.attachments.filter((one) => one !== name);
  }
}
