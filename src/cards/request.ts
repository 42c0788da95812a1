import * as v from 'valibot';
import { claimUri, isClaimUri } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { checkCount, limits } from '../core/limits.ts';
import { webUrl } from '../core/urls.ts';
import { excerpt } from '../core/words.ts';

/** What a relying party asks for. Claims are URIs, each named once. */
export interface CardRequest {
  requiredClaims: string[];
  optionalClaims: string[];
  nonce?: string;
  issuer?: string;
  tokenType?: string;
  privacyUrl?: string;
  privacyVersion?: string;
  /** The site's, in base64 or PEM, as its page gives it. */
  certificate?: string;
  /** If it names no token type, a card makes one of these if it can. */
  preferredTokenTypes?: readonly string[];
  /** The token's, if that is not the origin. */
  audience?: string;
  /** For a form, which takes the bare values of any kind of card. */
  withoutToken?: boolean;
}

const text = v.pipe(
  v.string('must be a string'),
  v.nonEmpty('must not be empty'),
  v.maxLength(limits.claimChars, `can have at most ${limits.claimChars} characters`),
);

const claimList = v.nullish(v.array(text, 'must be an array of claim names'), []);

const optionsSchema = v.object(
  {
    requiredClaims: claimList,
    optionalClaims: claimList,
    nonce: v.nullish(text),
    issuer: v.nullish(text),
    tokenType: v.nullish(text),
    privacyUrl: v.nullish(text),
    certificate: v.nullish(
      v.pipe(
        v.string('must be a string'),
        v.maxLength(
          limits.certificateChars,
          `can have at most ${limits.certificateChars} characters`,
        ),
      ),
    ),
    privacyVersion: v.nullish(v.union([text, v.number()], 'must be a number or a string')),
  },
  'must be an object',
);

function refuse(message: string): never {
  throw new CardcaseError('bad-request', message);
}

function toUris(names: string[]): string[] {
  const uris = names.map(claimUri);
  const unknown = uris.find((uri) => !isClaimUri(uri));
  if (unknown) refuse(`"${excerpt(unknown)}" is neither a standard claim name nor a URI.`);
  return [...new Set(uris)];
}

/** Reads the argument of `navigator.cardcase.request`. Members it does not know are ignored. */
export function parseRequest(options: unknown, origin: string): CardRequest {
  const parsed = v.safeParse(optionsSchema, options, { abortEarly: true });
  if (!parsed.success) {
    const [issue] = parsed.issues;
    refuse(`${v.getDotPath(issue) ?? 'The request'} ${issue.message}.`);
  }
  const { output } = parsed;
  const asked = output.requiredClaims.length + output.optionalClaims.length;
  checkCount('A request', asked, limits.claimsInRequest, 'claim');
  if (asked === 0) refuse('The request must name a claim in requiredClaims or optionalClaims.');

  const privacyUrl = webUrl(output.privacyUrl, origin)?.href;
  if (output.privacyUrl && !privacyUrl) refuse('privacyUrl must be an http or https address.');

  const requiredClaims = toUris(output.requiredClaims);
  return {
    requiredClaims,
    optionalClaims: toUris(output.optionalClaims).filter((uri) => !requiredClaims.includes(uri)),
    nonce: output.nonce ?? undefined,
    issuer: output.issuer ?? undefined,
    tokenType: output.tokenType ?? undefined,
    privacyUrl,
    certificate: output.certificate ?? undefined,
    privacyVersion: output.privacyVersion?.toString(),
  };
}
