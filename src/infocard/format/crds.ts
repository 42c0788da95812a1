/** The inside of a .crds file: cards with their secrets, and personal cards with their values. */
import { toBase64 } from '../../core/bytes.ts';
import { modernUri, SELF_ISSUER } from '../../core/claims.ts';
import { excerpt } from '../../core/words.ts';
import {
  all,
  attribute,
  badXml,
  bytesAt,
  first,
  is,
  textAt,
  type Element,
} from '../../core/xml/read.ts';
import { xml, type Xml } from '../../core/xml/write.ts';
import type { Description } from './description.ts';
import { ic, IC } from './names.ts';
import { readCard, timeIn } from './read-card.ts';
import { writeCard } from './write-card.ts';

export interface RoamingCard {
  description: Description;
  masterKey: Uint8Array;
  hashSalt: Uint8Array;
  /** In base64: a hash of the names in a managed card's certificate. */
  issuerId: string;
  updatedAt: number;
  /** Present for a personal card. */
  values?: Record<string, string>;
}

export interface RoamingStore {
  cards: RoamingCard[];
  /** The names of cards that are locked with a PIN, which Cardcase cannot open. */
  locked: string[];
}

const [ABOUT, SECRETS] = [ic('InformationCardMetaData'), ic('InformationCardPrivateData')];

function readRoamingCard(card: Element): RoamingCard {
  const about = first(card, ABOUT) ?? badXml('A card in this file has no description.');
  const description = readCard(about);
  const masterKey = bytesAt(card, SECRETS, ic('MasterKey'));
  if (masterKey.length !== 32)
    badXml(
      `The MasterKey of “${excerpt(description.name || description.terms.cardId)}” is damaged.`,
    );
  const values = all(card, SECRETS, ic('ClaimValueList'), ic('ClaimValue')).map(
    (one) => [modernUri(attribute(one, 'Uri')), textAt(one, ic('Value'))] as const,
  );
  return {
    description,
    masterKey,
    hashSalt: bytesAt(about, ic('HashSalt')),
    issuerId: textAt(about, ic('IssuerId')),
    updatedAt: timeIn(textAt(about, ic('TimeLastUpdated'))) ?? description.issuedAt,
    values: modernUri(description.issuer) === SELF_ISSUER ? Object.fromEntries(values) : undefined,
  };
}

export function readRoamingStore(root: Element): RoamingStore {
  if (!is(root, ic('RoamingStore'))) badXml('This is XML, but it holds no Information Card.');
  const cards = all(root, ic('RoamingInformationCard'));
  const isLocked = (card: Element): boolean => textAt(card, ABOUT, ic('PinDigest')) !== '';
  return {
    cards: cards.filter((card) => !isLocked(card)).map(readRoamingCard),
    locked: cards.filter(isLocked).map((card) => excerpt(textAt(card, ABOUT, ic('CardName')))),
  };
}

function writeRoamingCard(card: RoamingCard): Xml {
  const { description, values } = card;
  const list = Object.entries(values ?? {}).map(
    ([uri, value]) => xml`<ClaimValue Uri="${uri}"><Value>${value}</Value></ClaimValue>`,
  );
  return xml`<RoamingInformationCard>
    <InformationCardMetaData xml:lang="en">
      ${writeCard(description)}
      <IsSelfIssued>${String(values !== undefined)}</IsSelfIssued>
      <HashSalt>${toBase64(card.hashSalt)}</HashSalt>
      <TimeLastUpdated>${new Date(card.updatedAt).toISOString()}</TimeLastUpdated>
      <IssuerId>${card.issuerId}</IssuerId>
      <IssuerName>${description.issuerName}</IssuerName>
      <BackgroundColor>${values ? 0xffffff : 0}</BackgroundColor>
    </InformationCardMetaData>
    <InformationCardPrivateData>
      <MasterKey>${toBase64(card.masterKey)}</MasterKey>
      ${values && xml`<ClaimValueList>${list}</ClaimValueList>`}
    </InformationCardPrivateData>
  </RoamingInformationCard>`;
}

export function writeRoamingStore(cards: RoamingCard[]): Xml {
  return xml`<RoamingStore xmlns="${IC}">${cards.map(writeRoamingCard)}</RoamingStore>`;
}
