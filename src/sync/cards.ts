/** What the cards of a file do to those that are here. No secret that a site may have met is replaced. */
import { mergeAccessed } from '../cards/accessed.ts';
import { viewOf, type Entry, type ReleasePolicy } from '../cards/entry.ts';
import { isSameCard } from '../cards/portable.ts';
import { includesVersion, nextVersions, versionsOf, withVersions } from '../cards/versions.ts';
import type { Claims } from '../core/claims.ts';
import { isPresent } from '../core/removal.ts';
import type { Effect, Restoring } from '../platform/stored.ts';
import type { Contents } from './contents.ts';

export interface Difference {
  /** Empty for the card's name. */
  claim: string;
  own?: Claims[string];
  file?: Claims[string];
}

export interface CardChange {
  name: string;
  effect: Effect;
  /** Where its values are fetched from, if they are kept on a server. */
  address?: string;
  /** Set if its name, look or values become those of the file. */
  edited: boolean;
  /** Set if neither version is known to come from the other, so that the user chooses by a switch. */
  contested?: { switchName: string; differences: Difference[] };
  /** Set if a different card here has its id. */
  clash?: 'added-beside' | 'left-out';
  /** These two are as they will be afterwards. */
  policy: ReleasePolicy;
  accessList: string[];
  /** The sites whose line in its history is new or changes. */
  history: string[];
  /** The sites at which it gains the user's consent. */
  consents: string[];
}

type Switches = Restoring['switches'];

interface MergedCard {
  entry: Entry;
  change: CardChange;
}

function described(own: Entry | undefined, entry: Entry, clash?: CardChange['clash']): MergedCard {
  const before = own && isPresent(own) ? own : undefined;
  const had = new Set(before?.accessed.map((access) => JSON.stringify(access)));
  const lines = entry.accessed.filter((access) => !had.has(JSON.stringify(access)));
  const sites = (some: typeof lines): string[] => [...new Set(some.map(({ origin }) => origin))];
  const edited = before !== undefined && before.revision !== entry.revision;
  const effect = edited || lines.length > 0 ? 'updated' : 'kept';
  const change: CardChange = {
    name: entry.card.name,
    address: viewOf(entry, 0).context?.uri,
    effect: before || clash === 'left-out' ? effect : 'new',
    ...{ edited, clash, policy: entry.policy, accessList: entry.accessList },
    history: sites(lines),
    consents: before ? [] : sites(lines.filter(({ consent }) => consent)),
  };
  return { entry, change };
}

/** Whose version of a card stands. A clock cannot tell, since either browser's may have been wrong. */
function laterOf(own: Entry, restored: Entry, now: number): 'own' | 'file' | 'unknown' {
  if (includesVersion(own, restored)) return 'own';
  if (includesVersion(restored, own)) return 'file';
  // Files from before there were versions have only dates. Those count where no edit is at stake.
  const isUntouched = own.revision === 1 && versionsOf(own).length === 1;
  const seemsLater = own.editedAt < restored.editedAt && restored.editedAt <= now;
  return !restored.versions && isUntouched && seemsLater ? 'file' : 'unknown';
}

/** Policy and access list stay as they are here. */
function joined(
  own: Entry,
  restored: Entry,
  { kind }: Contents,
  now: number,
  switches: Switches,
): MergedCard {
  const switchName = `card ${own.id}`;
  const card = own.provider.withIdentitiesOf?.(own.card, restored.card) ?? restored.card;
  const differs = JSON.stringify(card) !== JSON.stringify(own.card);
  const later = laterOf(own, restored, now);
  // An issuer's card is not the user's to choose: another version of it may offer a spent copy again.
  const contested = later === 'unknown' && differs && own.provider.withContent !== undefined;
  const edit = (later === 'file' || (contested && switches[switchName])) && {
    versions: later === 'file' ? [...versionsOf(restored)] : nextVersions(restored, own),
    ...(differs && {
      card,
      editedAt: Math.min(restored.editedAt, now),
      revision: own.revision + 1,
    }),
  };
  // A card file must not bring a deleted card's leave to go out unasked back with it.
  const policy = kind === 'card' && !isPresent(own) ? 'EveryTime' : own.policy;
  const accessed = mergeAccessed(own.accessed, restored.accessed);
  const { entry, change } = described(own, {
    ...own,
    ...edit,
    policy,
    accessed,
    removedAt: undefined,
  });
  if (contested) change.contested = { switchName, differences: differences(own, { ...own, card }) };
  return { entry, change };
}

function differences(own: Entry, other: Entry): Difference[] {
  const [ours, theirs] = [own, other].map(({ card, provider }): Claims => ({
    '': card.name,
    ...provider.claims(card),
  }));
  return Object.keys({ ...ours, ...theirs })
    .map((claim) => ({ claim, own: ours?.[claim], file: theirs?.[claim] }))
    .filter((one) => JSON.stringify(one.own) !== JSON.stringify(one.file));
}

export function mergeCards(
  entries: Entry[],
  contents: Contents,
  now: number,
  switches: Switches = {},
): MergedCard[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));

  function merge(restored: Entry, id = restored.id): MergedCard {
    const own = byId.get(id);
    const arrival = { ...restored, id, card: { ...restored.card, id } };
    // A date that lies ahead is not kept, but the version that goes by it is.
    const fresh = withVersions(
      { ...arrival, editedAt: Math.min(arrival.editedAt, now) },
      versionsOf(arrival),
    );
    if (!own) return described(own, fresh, id === restored.id ? undefined : 'added-beside');
    if (isSameCard(own, arrival)) return joined(own, arrival, contents, now, switches);
    // The same id each time, so that importing the file again adds nothing.
    if (!arrival.provider.hasIssuersId) return merge(restored, `${id}-2`);
    // Secrets that no site has met give way to a backup's, which sites may know.
    const givesWay =
      contents.kind === 'backup' && own.provider.hasIssuersId && own.accessed.length === 0;
    if (givesWay) return described(own, { ...fresh, revision: own.revision + 1 });
    const { change } = described(own, own, 'left-out');
    return {
      entry: own,
      change: { ...change, name: arrival.card.name, effect: 'kept', history: [] },
    };
  }

  return contents.entries.map((restored) => {
    const merged = merge(restored);
    byId.set(merged.entry.id, merged.entry);
    return merged;
  });
}
