import { checkCount, limits } from '../../core/limits.ts';
import { cleanText } from '../../core/text.ts';
import { excerpt } from '../../core/words.ts';
import { canonicalize } from '../../core/xml/canonical.ts';
import {
  all,
  attribute,
  badXml,
  descendants,
  elementsOf,
  first,
  is,
  textAt,
  type Element,
  type Name,
} from '../../core/xml/read.ts';
import type { Description, Terms, TokenService } from './description.ts';
import { ic, IC07, IC09, wsa, WSID } from './names.ts';

/** Later than this is how a card says "never". */
const NEVER = Date.UTC(9999, 0);
const LABEL_CHARS = 255;

function labelAt(parent: Element | undefined, name: Name): string {
  return excerpt(cleanText(textAt(parent, name)), LABEL_CHARS);
}

/** A time with no zone is taken as UTC, so that it is the same everywhere. */
export function timeIn(text: string): number | undefined {
  const time = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  return Number.isNaN(time) ? undefined : Math.max(0, time);
}

function timeAt(card: Element, name: string): number | undefined {
  const text = textAt(card, ic(name));
  return text ? (timeIn(text) ?? badXml(`The card’s ${name} is not a date.`)) : undefined;
}

function credentialIn(holder: Element | undefined): TokenService['credential'] {
  const element = elementsOf(holder).find((one) => !is(one, ic('DisplayCredentialHint')));
  if (!element || is(element, ic('UsernamePasswordCredential')))
    return { kind: 'password', username: textAt(element, ic('Username')) };
  if (is(element, ic('SelfIssuedCredential')))
    return { kind: 'card', ppid: textAt(element, ic('PrivatePersonalIdentifier')) };
  const markup = canonicalize(element, { exclusive: true });
  return { kind: 'other', name: excerpt(element.localName ?? ''), markup };
}

function serviceIn(service: Element): TokenService {
  const endpoint = first(service, wsa('EndpointReference'));
  const [reference] = descendants(endpoint, 'MetadataReference');
  const [certificate] = descendants(first(endpoint, [WSID, 'Identity']), 'X509Certificate');
  const holder = first(service, ic('UserCredential'));
  return {
    address: textAt(endpoint, wsa('Address')),
    mex: textAt(reference, wsa('Address')) || undefined,
    certificate: textAt(certificate).replace(/\s/g, '') || undefined,
    hint: labelAt(holder, ic('DisplayCredentialHint')) || undefined,
    credential: credentialIn(holder),
  };
}

function listIn(card: Element, name: string, what: string): Element[] {
  const items = elementsOf(first(card, ic(name)));
  checkCount('A card', items.length, limits.cardListItems, what);
  return items;
}

function termsIn(card: Element): Terms {
  const reference = first(card, ic('InformationCardReference'));
  const appliesTo = first(card, ic('RequireAppliesTo'));
  const optional = /^(true|1)$/.test(attribute(appliesTo, 'Optional'));
  const version = textAt(reference, ic('CardVersion')) || '1';
  if (!/^\d{1,10}$/.test(version)) badXml('The card’s CardVersion is not a number.');
  return {
    cardId: textAt(reference, ic('CardId')) || badXml('The card has no CardId.'),
    version: Number(version),
    services: listIn(card, 'TokenServiceList', 'token service')
      .filter((one) => is(one, ic('TokenService')))
      .map(serviceIn),
    tokenTypes: listIn(card, 'SupportedTokenTypeList', 'token type').map((one) => textAt(one)),
    claimTypes: listIn(card, 'SupportedClaimTypeList', 'claim')
      .map((one) => ({
        uri: attribute(one, 'Uri'),
        label: labelAt(one, ic('DisplayTag')),
        description: labelAt(one, ic('Description')),
      }))
      .filter(({ uri }) => uri),
    appliesTo: appliesTo && (optional ? 'optional' : 'required'),
    strongRecipient: first(card, [IC07, 'RequireStrongRecipientIdentity']) !== undefined,
    privacyNotice: textAt(card, ic('PrivacyNotice')) || undefined,
    issuerFacts: all(card, [IC07, 'IssuerInformation'], [IC07, 'IssuerInformationEntry'])
      .slice(0, limits.cardListItems)
      .map((entry) => ({
        label: labelAt(entry, [IC07, 'EntryName']),
        text: labelAt(entry, [IC07, 'EntryValue']),
      })),
  };
}

/** From `InformationCard` or `InformationCardMetaData`. Elements that it does not know are skipped. */
export function readCard(card: Element): Description {
  const image = first(card, ic('CardImage'));
  const picture = textAt(image).replace(/\s/g, '');
  const type = attribute(image, 'MimeType').toLowerCase().replace('jpg', 'jpeg') || 'image/png';
  const expiresAt = timeAt(card, 'TimeExpires');
  return {
    terms: termsIn(card),
    name: labelAt(card, ic('CardName')),
    image: picture ? `data:${type};base64,${picture}` : undefined,
    issuer: textAt(card, ic('Issuer')) || badXml('The card has no Issuer.'),
    issuerName: labelAt(card, ic('IssuerName')) || labelAt(card, [IC09, 'IssuerName']),
    issuedAt: timeAt(card, 'TimeIssued') ?? 0,
    expiresAt: expiresAt !== undefined && expiresAt < NEVER ? expiresAt : undefined,
  };
}
