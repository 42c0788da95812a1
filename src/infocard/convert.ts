/** Between Cardcase's cards and those of .crd and .crds files. */
import { base64url } from 'jose';
import { randomBytes, sha256 } from '../core/bytes.ts';
import {
  claimUri,
  modernUri,
  PPID,
  SAML_TOKEN_TYPES,
  SELF_ISSUER,
  standardClaims,
} from '../core/claims.ts';
import { limits } from '../core/limits.ts';
import { excerpt } from '../core/words.ts';
import type { CrdFile } from './format/crd.ts';
import type { RoamingCard } from './format/crds.ts';
import type { Description } from './format/description.ts';
import type { CardBase } from '../cards/card.ts';
import { checkDraft, isCardImage } from '../cards/draft.ts';
import type { Entry } from '../cards/entry.ts';
import type { PersonalCard } from '../cards/personal/provider.ts';
import { hostOf } from './about.ts';
import type { InfoCard } from './provider.ts';

const BIRTH = claimUri('dateofbirth');
const HALF_A_DAY = 43_200_000;

async function baseOf(about: Description, color: string): Promise<Omit<CardBase, 'kind'>> {
  const { image, issuedAt, expiresAt, terms } = about;
  const issuer = modernUri(about.issuer);
  const personal = issuer === SELF_ISSUER;
  const issuerName = personal ? 'You' : about.issuerName || hostOf(issuer);
  return {
    // One issuer's card must not take the place of another's by having its CardId.
    id:
      personal && /^urn:uuid:[\da-f-]{36}$/i.test(terms.cardId)
        ? terms.cardId
        : `urn:sha256:${await sha256(JSON.stringify([issuer, terms.cardId]))}`,
    name: excerpt(about.name || (personal ? 'Personal card' : issuerName), limits.nameChars),
    image: image && isCardImage(image) ? image : undefined,
    ...{ color, issuer, issuerName, issuedAt, expiresAt },
  };
}

export async function fromCrd({ description, signer }: CrdFile, color: string): Promise<InfoCard> {
  return {
    ...(await baseOf(description, color)),
    ...{ kind: 'infocard', terms: description.terms, source: 'crd', signer },
    masterKey: base64url.encode(randomBytes(32)),
    hashSalt: base64url.encode(randomBytes(16)),
  };
}

/** CardSpace writes the local midnight as a time in UTC, so the nearest midnight is the day meant. */
function birthday(text: string): string {
  const time = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(text) ? Date.parse(text) + HALF_A_DAY : NaN;
  return Number.isNaN(time)
    ? text.replace(/(?<=^\d{4}-\d\d-\d\d)T.*/, '')
    : new Date(time).toISOString().slice(0, 10);
}

export async function fromRoaming(
  card: RoamingCard,
  color: string,
): Promise<PersonalCard | InfoCard> {
  const { description, values, issuerId } = card;
  const { terms } = description;
  const base = {
    ...(await baseOf(description, color)),
    masterKey: base64url.encode(card.masterKey),
  };
  if (!values) {
    const hashSalt = base64url.encode(card.hashSalt);
    return { ...base, kind: 'infocard', terms, hashSalt, issuerId, source: 'crds' };
  }
  const claims = { ...values, [BIRTH]: birthday(values[BIRTH] ?? '') };
  const cardId = terms.cardId === base.id ? undefined : terms.cardId;
  return { ...base, ...checkDraft({ ...base, claims }), kind: 'personal', cardId };
}

/** Nothing for a kind of card that a .crds file cannot hold. */
export function toRoaming({ card, editedAt }: Entry): RoamingCard | undefined {
  if (card.kind !== 'personal' && card.kind !== 'infocard') return undefined;
  const common = { masterKey: base64url.decode(card.masterKey), updatedAt: editedAt };
  if (card.kind === 'infocard') {
    const hashSalt = base64url.decode(card.hashSalt);
    return { ...common, description: card, hashSalt, issuerId: card.issuerId ?? '' };
  }
  // CardSpace refuses a personal card that lists the PPID, or any claim but the standard ones.
  const claimTypes = Object.entries(standardClaims)
    .map(([name, label]) => ({ uri: claimUri(name), label, description: label }))
    .filter(({ uri }) => uri !== PPID);
  const terms = {
    ...{ cardId: card.cardId ?? card.id, version: 1, tokenTypes: SAML_TOKEN_TYPES, claimTypes },
    ...{ services: [], strongRecipient: false, issuerFacts: [] },
  };
  const values = claimTypes.map(({ uri }) => {
    const value = card.claims[uri];
    return [uri, typeof value === 'string' ? value : ''] as const;
  });
  return {
    ...common,
    description: { ...card, issuerName: 'Self', terms },
    hashSalt: randomBytes(16),
    issuerId: '',
    values: Object.fromEntries(values),
  };
}
