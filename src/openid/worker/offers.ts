/** Offers of cards that the user has not yet accepted. They hold codes and tokens, so they stay in memory. */
import browser from 'webextension-polyfill';
import type { CardServices } from '../../cards/worker/services.ts';
import { CardcaseError } from '../../core/errors.ts';
import { createQueue } from '../../core/queue.ts';
import { fetchFor } from '../../core/remote.ts';
import { redirectUri, signIn } from '../../platform/worker/sign-in.ts';
import { resolveOffer, type Offer } from '../format/offer.ts';
import { previewOffer, type Issuing, type Progress } from '../issuance.ts';
import type { OfferedPreview } from '../messages.ts';

interface Kept {
  id: string;
  text: string;
  /** The origin of the page whose link it is. */
  from?: string;
  /** Once it has been read. An offer by reference may be good for one fetch only. */
  offer?: Offer;
  progress?: Progress;
}

const KEY = 'offers';
const MOST_KEPT = 5;
const inTurn = createQueue();

async function load(): Promise<Kept[]> {
  return ((await browser.storage.session.get(KEY))[KEY] ?? []) as Kept[];
}

async function put(id: string, kept: Kept[]): Promise<void> {
  const others = (await load()).filter((one) => one.id !== id);
  // An offer whose code is spent cannot be had again, so newer links do not push it out.
  const all = [...kept, ...others];
  const some = (begun: boolean): Kept[] =>
    all.filter(({ progress }) => (progress !== undefined) === begun).slice(0, MOST_KEPT);
  await browser.storage.session.set({ [KEY]: [...some(true), ...some(false)] });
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

export function saveProgress(id: string, progress: Progress): Promise<void> {
  return inTurn(async () => {
    const kept = (await load()).find((one) => one.id === id);
    if (kept) await put(id, [{ ...kept, progress }]);
  });
}

export function openOffer(
  { fetch: anywhere, now }: CardServices,
  id: string,
): Promise<{ offer: Offer; issuing: Issuing; progress: Progress }> {
  return inTurn(async () => {
    const kept = (await load()).find((one) => one.id === id);
    if (!kept) throw new CardcaseError('not-found', 'This offer has been accepted or has ended.');
    const fetch = fetchFor(anywhere, kept.from);
    const offer = kept.offer ?? (await resolveOffer(fetch, kept.text));
    await put(id, [{ ...kept, offer }]);
    return {
      offer,
      progress: kept.progress ?? { deliveries: {}, stored: {} },
      issuing: {
        fetch,
        now,
        languages: navigator.languages,
        signIn: { redirectUri: redirectUri(), open: signIn },
      },
    };
  });
}

export async function previewKeptOffer(
  services: CardServices,
  id: string,
): Promise<OfferedPreview> {
  const { offer, issuing, progress } = await openOffer(services, id);
  return { kind: 'offer', id, ...(await previewOffer(offer, issuing, progress)) };
}
