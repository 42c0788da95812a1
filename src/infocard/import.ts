/** Takes in a .crd or .crds file. */
import type { CardView } from '../cards/card.ts';
import { newEntry, viewOf, type Entry } from '../cards/entry.ts';
import type { Providers } from '../cards/providers.ts';
import type { Registry } from '../cards/registry.ts';
import { nthCardColor } from '../core/colors.ts';
import { checkSize, limits } from '../core/limits.ts';
import { decodeText } from '../core/text.ts';
import { badXml, is, parseXml, type Element } from '../core/xml/read.ts';
import { fromCrd, fromRoaming } from './convert.ts';
import { isCrd, readCrd } from './format/crd.ts';
import { readRoamingStore } from './format/crds.ts';
import type { Description } from './format/description.ts';
import { decryptStore } from './format/encrypted-store.ts';
import { ic } from './format/names.ts';
import { isImpostor, merged, type Effect } from './merge.ts';
import { warningsOn } from './warnings.ts';

export interface InfoCardFindings {
  cards: { card: CardView; effect: Effect; warnings: string[] }[];
  /** The names of cards that are left out because they are locked with a PIN. */
  locked: string[];
}

export interface InfoCardsSaved extends Pick<InfoCardFindings, 'locked'> {
  /** How many cards were added or updated. */
  changed: number;
}

export interface InfoCardImport {
  needsPassword: boolean;
  preview: (password: string) => Promise<InfoCardFindings>;
  save: (password: string) => Promise<InfoCardsSaved>;
}

interface Contents {
  arrivals: { entry: Entry; description: Description }[];
  locked: string[];
}

const NO_PICTURE =
  'Its picture is left out: it is too large, or of a type that a browser cannot show.';

const IMPOSTOR = 'It is left out: a different card that you have has the same id.';
const ASKS_AGAIN = 'From now on Cardcase will ask you every time before it sends this card.';

/** `colorsFrom` is the number of cards that are here. */
async function contentsOf(
  providers: Providers,
  root: Element,
  colorsFrom: number,
): Promise<Contents> {
  if (isCrd(root)) {
    const file = await readCrd(root);
    const card = await fromCrd(file, nthCardColor(colorsFrom));
    return { arrivals: [{ ...file, entry: newEntry(providers, card, card.issuedAt) }], locked: [] };
  }
  const { cards, locked } = readRoamingStore(root);
  if (cards.length + locked.length === 0) badXml('It holds no card.');
  if (cards.length === 0)
    badXml('Its cards are locked with a PIN. Remove the PIN in CardSpace and export them again.');
  const arrivals = cards.map(async (card, index) => ({
    ...card,
    entry: newEntry(
      providers,
      await fromRoaming(card, nthCardColor(colorsFrom + index)),
      card.updatedAt,
    ),
  }));
  return { arrivals: await Promise.all(arrivals), locked };
}

export function infoCardImport(registry: Registry, bytes: Uint8Array, now: number): InfoCardImport {
  const { text } = decodeText(bytes);
  if (!/<([\w.-]+:)?(Encrypted|Roaming)Store\b/.test(text.slice(0, 4096)))
    checkSize('A card file', bytes.length, limits.cardFileBytes);
  const root = parseXml(text);
  const needsPassword = is(root, ic('EncryptedStore'));

  async function open(password: string): Promise<Contents & { entries: Entry[] }> {
    const { entries } = await registry.list();
    const plain = needsPassword ? parseXml(await decryptStore(root, password)) : root;
    return { ...(await contentsOf(registry.providers, plain, entries.length)), entries };
  }

  return {
    needsPassword,
    async preview(password) {
      const { arrivals, locked, entries } = await open(password);
      const cards = arrivals.map(({ entry, description }) => {
        const own = entries.find(({ id }) => id === entry.id);
        const warnings = warningsOn(entry.card, own?.card, now);
        if (description.image && !entry.card.image) warnings.push(NO_PICTURE);
        const after = merged(own, entry, now);
        if (isImpostor(own, entry)) warnings.push(IMPOSTOR);
        if (own && after.entry.policy !== own.policy) warnings.push(ASKS_AGAIN);
        return { card: viewOf(entry, now), effect: after.effect, warnings };
      });
      return { cards, locked };
    },
    async save(password) {
      const { arrivals, locked } = await open(password);
      let changed = 0;
      await registry.update((entries) => {
        const byId = new Map(entries.map((entry) => [entry.id, entry]));
        const all = arrivals.map(({ entry }) => merged(byId.get(entry.id), entry, now));
        changed = all.filter(({ effect }) => effect !== 'kept').length;
        return all.map(({ entry }) => entry);
      });
      return { changed, locked };
    },
  };
}
