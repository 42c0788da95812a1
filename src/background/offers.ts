/** Offers of cards that the user has not yet accepted. They hold one-time codes, so they stay in memory. */
import browser from 'webextension-polyfill';
import { previewOffer, type Issuing } from '../cards/providers/openid/issuance.ts';
import { CardcaseError } from '../core/errors.ts';
import { createQueue } from '../core/queue.ts';
import { fetchFor } from '../core/remote.ts';
import { resolveOffer, type Offer } from '../formats/openid/offer.ts';
import type { OfferedPreview } from '../messages/views.ts';
import type { Services } from './services.ts';
import { redirectUri, signIn } from './sign-in.ts';

interface Kept {
  id: string;
  text: string;
  /** The origin of the page whose link it is. */
  from?: string;
  /** Once it has been read. An offer by reference may be good for one fetch only. */
  offer?: Offer;
}

const KEY = 'offers';
const MOST_KEPT = 5;
const inTurn = createQueue();

async function load(): Promise<Kept[]> {
  return ((await browser.storage.session.get(KEY))[KEY] ?? []) as Kept[];
}

async function put(id: string, kept: Kept[]): Promise<void> {
  const others = (await load()).filter((one) => one.id !== id);
  await browser.storage.session.set({ [KEY]: [...kept, ...others].slice(0, MOST_KEPT) });
}

/** The same link again is the same offer. */
export function keepOffer(text: string, from?: string): Promise<string> {
  return inTurn(async () => {
    const same = (await load()).find((one) => one.text === text);
    const kept = { id: crypto.randomUUID(), ...same, text, from };
    await put(kept.id, [kept]);
    return kept.id;
  });
}

export function forgetOffer(id: string): Promise<void> {
  return inTurn(() => put(id, []));
}

export function openOffer(
  { fetch: anywhere, now }: Services,
  id: string,
): Promise<{ offer: Offer; issuing: Issuing }> {
  return inTurn(async () => {
    const kept = (await load()).find((one) => one.id === id);
    if (!kept) throw new CardcaseError('not-found', 'This offer has been accepted or has ended.');
    const fetch = fetchFor(anywhere, kept.from);
    const offer = kept.offer ?? (await resolveOffer(fetch, kept.text));
    await put(id, [{ ...kept, offer }]);
    return {
      offer,
      issuing: {
        fetch,
        now,
        languages: navigator.languages,
        signIn: { redirectUri: redirectUri(), open: signIn },
      },
    };
  });
}

export async function previewKeptOffer(services: Services, id: string): Promise<OfferedPreview> {
  const { offer, issuing } = await openOffer(services, id);
  return { kind: 'offer', id, ...(await previewOffer(offer, issuing)) };
}
