import { parseRequest, type CardRequest } from '../cards/request.ts';
import { modernUri, PPID, SAML_TOKEN_TYPES } from '../core/claims.ts';
import { webUrl } from '../core/urls.ts';

/** The parameters of an `<object>` or `<ic:informationCard>`, as loosely as real pages write them. */
export function parseClassicRequest(parameters: [string, string][], page: string): CardRequest {
  const given = new Map(
    parameters.map(([name, value]) => [name.trim().toLowerCase(), value.trim()]),
  );
  const text = (name: string): string | undefined => given.get(name) || undefined;
  const uris = (name: string): string[] => (text(name)?.match(/[^\s,]+/g) ?? []).map(modernUri);
  const [required, optionalClaims] = [uris('requiredclaims'), uris('optionalclaims')];
  const issuer = text('issuer');
  const options = {
    requiredClaims: required.length + optionalClaims.length > 0 ? required : [PPID],
    optionalClaims,
    issuer: issuer && modernUri(issuer),
    tokenType: text('tokentype'),
    privacyUrl: webUrl(text('privacyurl'), page)?.href,
    privacyVersion: text('privacyversion'),
    certificate: text('certificate'),
  };
  return { ...parseRequest(options, page), preferredTokenTypes: SAML_TOKEN_TYPES };
}
