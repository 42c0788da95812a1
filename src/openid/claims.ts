/** A credential's JSON as lines that people can read, and as the claims that other cards have. */
import { claimLabel, PATH_PREFIX } from '../core/claims.ts';
import { excerpt } from '../core/words.ts';
import { fits, leavesOf, type Found, type Path, type Pointer } from '../core/sd-jwt/claim-paths.ts';
import { standardUriOf } from '../cards/oidc-claims.ts';
import type { OpenIdCard } from './card.ts';

export interface Line {
  uri: string;
  label: string;
  text: string;
}

/** The claims that are about the credential, and not about its holder. */
const REGISTERED = ['iss', 'iat', 'nbf', 'exp', 'cnf', 'vct', 'vct#integrity', 'status'];

export function uriOf(pointer: Pointer): string {
  const name = pointer.map((part) => part ?? '*').join('.');
  return standardUriOf(name) ?? PATH_PREFIX + encodeURI(name.toWellFormed());
}

/** The issuer's label for the place, or for the nearest place around it and then the rest. */
function labelOf({ labels }: OpenIdCard, path: Path): string {
  const name = (parts: Path): string[] =>
    parts.map((part) => (typeof part === 'number' ? String(part + 1) : part.replaceAll('_', ' ')));
  for (let length = path.length; length > 0; length--) {
    const own = labels.find((one) => fits(one.path, path.slice(0, length)));
    if (own) return [own.label, ...name(path.slice(length))].join(' › ');
  }
  const standard = standardUriOf(path.join('.'));
  return standard
    ? claimLabel(standard)
    : name(path)
        .join(' › ')
        .replace(/^./, (first) => first.toUpperCase());
}

function textOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value !== 'string') return JSON.stringify(value);
  return value.startsWith('data:image/') ? 'A picture' : excerpt(value, 2000);
}

/**
 * In the order of `first`, which is the issuer's unless a verifier gives one, and then by label.
 * A credential's own order is that of its digests, which is random.
 */
export function linesOf(
  card: OpenIdCard,
  values: Found[],
  first: Pointer[] = card.labels.map(({ path }) => path),
): Line[] {
  const ranked = values.map(({ path, value }) => {
    const rank = first.findIndex((pointer) => fits(pointer, path.slice(0, pointer.length)));
    const line = { uri: uriOf(path), label: labelOf(card, path), text: textOf(value) };
    return { line, rank: rank < 0 ? first.length : rank };
  });
  const { compare } = new Intl.Collator('en', { numeric: true });
  return ranked
    .sort((a, b) => a.rank - b.rank || compare(a.line.label, b.line.label))
    .map(({ line }) => line);
}

/** Each single value that is about the holder. */
export function holderValues(claims: Record<string, unknown>): Found[] {
  return Object.entries(claims)
    .filter(([name]) => !REGISTERED.includes(name))
    .flatMap(([name, value]) => leavesOf({ path: [name], value }));
}
