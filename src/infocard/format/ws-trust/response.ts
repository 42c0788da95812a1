import { limits } from '../../../core/limits.ts';
import { cleanText } from '../../../core/text.ts';
import { excerpt } from '../../../core/words.ts';
import { ic } from '../names.ts';
import { excerptOf } from '../../../core/xml/excerpt.ts';
import {
  all,
  attribute,
  descendants,
  elementsOf,
  first,
  textAt,
  type Element,
} from '../../../core/xml/read.ts';
import type { Xml } from '../../../core/xml/write.ts';

export interface TokenResponse {
  token: Xml;
  tokenType: string;
  encrypted: boolean;
  /** The issuer's word on what is in the token. A `uri` may repeat, and a `label` be empty. */
  display: { uri: string; label: string; text: string }[];
}

function shown(parent: Element | undefined, name: string): string {
  return excerpt(cleanText(textAt(parent, ic(name))), limits.claimChars);
}

/** `reply` is what `source` parses to. Either version's. Nothing if it holds no token. */
export function readResponse(source: string, reply: Element): TokenResponse | undefined {
  const [response] = descendants(reply, 'RequestSecurityTokenResponse');
  const namespace = response?.namespaceURI ?? '';
  const [token] = elementsOf(first(response, [namespace, 'RequestedSecurityToken']));
  if (!token) return undefined;
  const displayToken = first(response, ic('RequestedDisplayToken'), ic('DisplayToken'));
  const display = all(displayToken, ic('DisplayClaim'))
    .slice(0, limits.claimsInRequest)
    .map((claim) => ({
      uri: attribute(claim, 'Uri'),
      label: shown(claim, 'DisplayTag'),
      text: shown(claim, 'DisplayValue'),
    }));
  const text = shown(displayToken, 'DisplayTokenText');
  return {
    token: excerptOf(source, token),
    tokenType: textAt(response, [namespace, 'TokenType']),
    encrypted: /^Encrypted(Data|Assertion)$/.test(token.localName ?? ''),
    display: text ? [...display, { uri: '', label: 'Contents', text }] : display,
  };
}
