/** What was typed into forms and not yet saved. Each of Cardcase's pages has drafts of its own. */
import browser from 'webextension-polyfill';
import { sha256 } from '../../core/bytes.ts';
import { createQueue } from '../../core/queue.ts';
import { draftPages, type DraftPage, type StoredDraft } from '../messages/slips.ts';
import type { SealedCollection, Vault } from '../vault.ts';

/** Session storage is small, and open requests need it too. */
const SESSION_CHARS = 500_000;

const inTurn = createQueue();
/** By page and key: the latest that has come, so that quick typing makes fewer writes. */
const latest = new Map<string, StoredDraft>();

function sealedOf(vault: Vault, page: DraftPage): SealedCollection<StoredDraft & { id: string }> {
  return vault.collection(`draft-${page}`);
}

async function inSession(page: DraftPage): Promise<StoredDraft[]> {
  const name = `drafts ${page}`;
  return ((await browser.storage.session.get(name))[name] ?? []) as StoredDraft[];
}

function setSession(page: DraftPage, drafts: StoredDraft[]): Promise<void> {
  while (JSON.stringify(drafts).length > SESSION_CHARS) drafts.shift();
  return browser.storage.session.set({ [`drafts ${page}`]: drafts });
}

async function seal(vault: Vault, page: DraftPage, draft: StoredDraft): Promise<void> {
  // A record's id is not encrypted, and a key may name a contact.
  const id = await sha256(draft.key);
  const sealed = sealedOf(vault, page);
  await (draft.json === undefined ? sealed.delete(id) : sealed.put([{ ...draft, id }]));
}

/** Throws `locked` if the draft could be kept nowhere. */
export function setDraft(vault: Vault, page: DraftPage, draft: StoredDraft): Promise<void> {
  const name = `${page} ${draft.key}`;
  latest.set(name, draft);
  return inTurn(async () => {
    if (latest.get(name) !== draft) return;
    latest.delete(name);
    if (draft.keep === 'sealed') return seal(vault, page, draft);
    const { locked } = await vault.status();
    const fits = (draft.json?.length ?? 0) < SESSION_CHARS / 2;
    const others = (await inSession(page)).filter(({ key }) => key !== draft.key);
    // An ending is held too while the vault is locked, to hide the sealed draft that it ends.
    const held = fits && (draft.json !== undefined || (locked && draft.keep === 'open'));
    await setSession(page, held ? [...others, draft] : others);
    if (draft.keep === 'open' && !(locked && fits)) await seal(vault, page, draft);
  });
}

export function listDrafts(
  vault: Vault,
  page: DraftPage,
): Promise<{ drafts: StoredDraft[]; locked: boolean }> {
  return inTurn(async () => {
    const [{ locked }, held] = await Promise.all([vault.status(), inSession(page)]);
    const sealed = locked ? [] : (await sealedOf(vault, page).all()).values;
    const byKey = new Map<string, StoredDraft>(sealed.map((draft) => [draft.key, draft]));
    for (const draft of held) {
      const behind = draft.keep === 'open' && byKey.get(draft.key)?.json !== draft.json;
      if (behind && !locked) await seal(vault, page, draft);
      byKey.set(draft.key, draft);
    }
    const drafts = [...byKey.values()].filter(({ json }) => json !== undefined);
    return { drafts: drafts.map(({ key, json, keep }) => ({ key, json, keep })), locked };
  });
}

/** Ends the drafts that belong to these cards, lists or apps. */
export async function endDraftsOf(vault: Vault, ids: string[]): Promise<void> {
  for (const page of draftPages) {
    for (const { key, keep } of (await listDrafts(vault, page)).drafts) {
      if (ids.some((id) => key.includes(id))) await setDraft(vault, page, { key, keep });
    }
  }
}
