/** Which of a card's token services the user can sign in to, and with what. */
import { PPID } from '../core/claims.ts';
import { readCertificate } from '../core/certificates.ts';
import type { TokenService } from './format/description.ts';
import { personalPpid, seedOf } from '../core/saml/identity.ts';
import { keyOfCertificate } from '../core/xml/signature.ts';
import type { Xml } from '../core/xml/write.ts';
import { whyUnusable } from '../cards/card.ts';
import type { Card } from '../cards/providers.ts';
import { siteSeed } from '../cards/personal/classic-identity.ts';
import { samlToken } from '../cards/personal/saml.ts';
import { hostOf, NO_SERVICE, whyClosed } from './about.ts';
import type { InfoCard } from './provider.ts';

export interface OpenService extends TokenService {
  /** Present where a personal card is the credential. */
  personal?: { name: string; token: () => Promise<Xml> };
}

interface Seeds {
  ppid: Uint8Array;
  key: Uint8Array;
}

/** Cardcase's rule, and those by which CardSpace may have tied the two cards together. */
async function seedsAt({ address, certificate }: TokenService): Promise<Seeds[]> {
  const same = (seed: Uint8Array): Seeds => ({ ppid: seed, key: seed });
  const byHost = same(siteSeed(address));
  if (!certificate || !(await keyOfCertificate(certificate))) return [byHost];
  const { subjectName } = readCertificate(certificate).parsed;
  const field = (name: string): string => `"${subjectName.getField(name)[0] ?? ''}"`;
  const owner = `|O=${field('O')}|L=${field('L')}|S=${field('ST')}|C=${field('C')}|`;
  return [
    byHost,
    same(seedOf(`|CN=${field('CN')}|`)),
    { ppid: seedOf(owner), key: seedOf(`|Non-EV${owner}`) },
  ];
}

async function withCredential(
  service: TokenService,
  cards: Card[],
  now: number,
): Promise<OpenService | string> {
  const { address, credential } = service;
  const closed = whyClosed(service);
  if (closed) return closed;
  if (credential.kind !== 'card') return service;
  const certificate =
    service.certificate && (await keyOfCertificate(service.certificate)) && service.certificate;
  for (const seeds of await seedsAt(service)) {
    for (const card of cards) {
      if (card.kind !== 'personal' || whyUnusable(card, now)) continue;
      const ppid = personalPpid(card.cardId ?? card.id, seeds.ppid);
      if (ppid !== credential.ppid) continue;
      const release = { origin: address, claims: { [PPID]: ppid }, certificate };
      const token = async (): Promise<Xml> => ({
        markup: await samlToken(card, release, now, seeds.key),
      });
      return { ...service, personal: { name: card.name, token } };
    }
  }
  return `${hostOf(address)} wants the personal card that you signed up with, which is not here.`;
}

/** `problem` is set if none is open. */
export async function openServices(
  { terms }: InfoCard,
  cards: Card[],
  now: number,
): Promise<{ open: OpenService[]; problem?: string }> {
  const all = await Promise.all(terms.services.map((one) => withCredential(one, cards, now)));
  const open = all.filter((one) => typeof one !== 'string');
  if (open.length > 0) return { open };
  const reasons = [...new Set(all.filter((one) => typeof one === 'string'))].join(' ');
  return { open, problem: reasons || NO_SERVICE };
}

/** What the user must know or give before a token is fetched. */
export interface SignIn {
  /** Every host that may get the credential. */
  hosts: string[];
  /** `required` unless a personal card is tried first. */
  password?: { username: string; hint?: string; required: boolean };
  personalCard?: string;
  tellsSite: boolean;
  problem?: string;
}

export async function signInFor(card: InfoCard, cards: Card[], now: number): Promise<SignIn> {
  const { open, problem } = await openServices(card, cards, now);
  const [password] = open.flatMap(({ credential, hint }, index) =>
    credential.kind === 'password'
      ? { username: credential.username, hint, required: index === 0 }
      : [],
  );
  return {
    hosts: [...new Set(open.map(({ address }) => hostOf(address)))],
    password,
    personalCard: open.find(({ personal }) => personal)?.personal?.name,
    tellsSite: card.terms.appliesTo === 'required',
    problem,
  };
}
