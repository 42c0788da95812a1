/** Saves an edit of a card that another window may have changed since the form opened. */
import type { CardDraft, CardView } from '../../card.ts';
import { claimLabel, claimText, type ClaimValue } from '../../../core/claims.ts';
import { CardcaseError } from '../../../core/errors.ts';
import { listOf } from '../../../core/words.ts';
import { ask } from '../../../platform/ui/ask.ts';

const FACE = {
  name: 'the name',
  color: 'the colour',
  image: 'the picture',
  expiresAt: 'the expiry',
};

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a ?? '') === JSON.stringify(b ?? '');
}

/** Each side keeps what it has changed. Where both have, mine stands, and `clashes` names theirs. */
function merge(
  base: CardView,
  mine: CardDraft,
  theirs: CardView,
): { draft: CardDraft; clashes: string[] } {
  const clashes: string[] = [];
  function choose<Value>([was, own, other]: Value[], describe: () => string): Value | undefined {
    if (same(own, was)) return other;
    if (!same(other, was) && !same(other, own)) clashes.push(describe());
    return own;
  }
  const face = <Key extends keyof typeof FACE>(key: Key): CardDraft[Key] =>
    choose([base[key], mine[key], theirs[key]], () => FACE[key]) as CardDraft[Key];
  const claim = (uri: string): ClaimValue =>
    choose(
      [base, mine, theirs].map(({ claims }) => claims[uri]),
      () => `${claimLabel(uri)} to “${claimText(uri, theirs.claims[uri] ?? '')}”`,
    ) ?? '';
  const uris = theirs.contentEditable
    ? Object.keys({ ...base.claims, ...theirs.claims, ...mine.claims })
    : [];
  const draft = {
    ...{
      name: face('name'),
      color: face('color'),
      image: face('image'),
      expiresAt: face('expiresAt'),
    },
    claims: Object.fromEntries(uris.map((uri) => [uri, claim(uri)])),
  };
  return { draft, clashes };
}

/** A clash is refused once, with the other window's value. Saving again is the user's answer. */
export function createSaver(): (base: CardView, mine: CardDraft) => Promise<void> {
  let toldOf: number | undefined;
  return async (base, mine) => {
    const { id } = base;
    const theirs = await ask('cards.get', { id });
    const { draft, clashes } = merge(base, mine, theirs);
    if (clashes.length > 0 && toldOf !== theirs.revision) {
      toldOf = theirs.revision;
      throw new CardcaseError(
        'conflict',
        `Another window has changed ${listOf(clashes)}. Save again to keep yours, or cancel.`,
      );
    }
    await ask('cards.edit', { id, revision: theirs.revision, draft });
  };
}
