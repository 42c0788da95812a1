/** Which cards can answer a verifier's query, and exactly what each would give away. */
import { isSameSite } from '../../core/same-site.ts';
import { holds, type Found, type Path } from '../../core/sd-jwt/claim-paths.ts';
import { readCredential, type Credential } from '../../core/sd-jwt/credential.ts';
import { match, type CredentialQuery } from '../../core/sd-jwt/dcql.ts';
import { accessAt } from '../../cards/accessed.ts';
import { whyUnusable } from '../../cards/card.ts';
import type { Entry } from '../../cards/entry.ts';
import type { Mismatch } from '../../cards/matching.ts';
import type { OpenIdCard, PrivateKey } from '../card.ts';
import { holderValues, linesOf, uriOf, type Line } from '../claims.ts';

export interface Candidate {
  entry: Entry;
  /** The copy that this site gets, and whether another site may have seen it. */
  copy: number;
  shared: boolean;
  credential: Credential;
  key?: PrivateKey;
  paths: Path[];
  asked: Line[];
  /** Not asked for, but the issuer has made it impossible to leave out. */
  always: Line[];
}

/** A site keeps its copy. Once all are used, further sites share the last, so the others stay private. */
function copyFor(
  entry: Entry,
  { copies, copiesUsed }: OpenIdCard,
  origin: string,
): Pick<Candidate, 'copy' | 'shared'> {
  const own = accessAt(entry, origin)?.copy;
  const copy = Math.min(own ?? copiesUsed, copies.length - 1);
  const others = entry.accessed.some(
    (access) => access.copy === copy && !isSameSite(access.origin, origin),
  );
  return { copy, shared: others || (own === undefined && copy < copiesUsed) };
}

export async function candidateFor(
  entry: Entry,
  query: CredentialQuery,
  origin: string,
  now: number,
): Promise<Candidate | Mismatch> {
  const { card } = entry;
  if (card.kind !== 'openid' || query.meta.vct_values?.includes(card.vct) === false)
    return { reason: 'type' };
  const unusable = whyUnusable(card, now);
  if (unusable) return { reason: unusable };
  const { copy, shared } = copyFor(entry, card, origin);
  const { token = '', key } = card.copies[copy] ?? {};
  const credential = await readCredential(token);
  // A minute's grace, since the issuer's clock may be ahead.
  if ((credential.nbf ?? 0) * 1000 > now + 60_000) return { reason: 'early' };
  const result = match(query, { ...credential, bound: key !== undefined });
  if ('reason' in result)
    return result.reason === 'claims' ? { ...result, missing: result.missing.map(uriOf) } : result;

  const { paths } = result;
  const withheld = credential.disclosures.filter(
    ({ path }) => !paths.some((one) => holds(path, one) || holds(one, path)),
  );
  const sent = holderValues(credential.claims).filter(
    (found) => !withheld.some(({ path }) => holds(path, found.path)),
  );
  const isAsked = ({ path }: Found): boolean => paths.some((one) => holds(one, path));
  const asked = linesOf(card, sent.filter(isAsked), paths);
  const always = linesOf(
    card,
    sent.filter((found) => !isAsked(found)),
  );
  return { entry, copy, shared, credential, key, paths, asked, always };
}

export function claimsSentBy({ asked, always }: Candidate): string[] {
  return [...asked, ...always].map(({ uri }) => uri);
}
