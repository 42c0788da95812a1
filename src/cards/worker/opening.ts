/** The start of a request. A page repeats it if the worker stops, so each step can be taken twice. */
import { CardcaseError } from '../../core/errors.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';
import type { Asking } from '../channels.ts';
import type { Released } from '../release.ts';
import { useClick } from './asking-frame.ts';
import {
  amendRequest,
  changeRequests,
  closeRequests,
  keptRequests,
  type KeptRequest,
} from './pending.ts';
import { focusSelector, openSelector } from './selector-window.ts';
import { channelFor, type Answerable, type CardServices } from './services.ts';
import { closeIfGone, isFrom, provisionally, takeOutcome } from './settling.ts';
import { noteSilentRelease } from './silent-releases.ts';
import { closeStraySelectors } from './stray-selectors.ts';

export interface Opening {
  asker: ContentSender;
  ticket: string;
  /** `click` uses up the user's click. It is for a request that takes longer to read than a click lasts. */
  read: (click: () => Promise<void>) => Asking | Promise<Asking>;
  /** Set if the user began it in Cardcase, and not by a click in the page. */
  byUser?: true;
}

export async function requireClick(asker: ContentSender): Promise<void> {
  if (!(await useClick(asker)))
    throw new CardcaseError('conflict', 'Asking again needs a new user gesture, such as a click.');
}

/** Keeps the request as its tab's only open one, in place of an attempt that was interrupted. */
async function reserve(services: CardServices, request: KeptRequest): Promise<void> {
  const isOwn = isFrom(request.asker, request.ticket);
  const isRival = (one: KeptRequest): boolean =>
    one.asker.tabId === request.asker.tabId && !one.settled && !isOwn(one);
  const earlier = (await keptRequests()).find(isRival);
  if (earlier) await closeIfGone(services, earlier);
  await changeRequests((all) => {
    const rival = all.find(isRival);
    if (!rival) return [...all.filter((one) => !isOwn(one)), request];
    if (rival.selectorWindow !== undefined) focusSelector(rival.selectorWindow).catch(console.warn);
    throw new CardcaseError('conflict', 'A tab can have only one open request.');
  });
}

async function answerByPolicy(
  services: CardServices,
  request: Answerable<Asking>,
): Promise<Released | undefined> {
  const released = await (await channelFor(services, request.asking)).byPolicy?.(services, request);
  if (released) await noteSilentRelease(request.asking.origin);
  return released;
}

async function begin(
  services: CardServices,
  request: KeptRequest,
  opening: Opening,
): Promise<void> {
  const { id, asker } = request;
  let hasClick = opening.byUser ?? request.hasClick;
  async function click(): Promise<void> {
    if (hasClick) return;
    await requireClick(asker);
    await amendRequest(id, { hasClick: (hasClick = true) });
  }
  const asking = await opening.read(click);
  // A locked vault or any other fault is for the selector to show, never for the page to learn.
  const released = await provisionally(services, request, (noting) =>
    answerByPolicy(noting, { asker, asking }),
  ).catch(() => undefined);
  if (released) return;
  // It opens even if no card matches, or the page could tell from the speed of a "no".
  await click();
  await showSelector(request, asking);
}

async function showSelector({ id, asker }: KeptRequest, asking: Asking): Promise<void> {
  // In one turn, so that the selector's first question waits until its request is kept.
  await changeRequests(async (all) => {
    if (!all.some((one) => one.id === id)) return all;
    const selectorWindow = await openSelector(id, asker.windowId);
    return all.map((one) => (one.id === id ? { ...one, asking, selectorWindow } : one));
  });
}

export async function openRequest(
  services: CardServices,
  opening: Opening,
): Promise<Released | 'open' | undefined> {
  const { asker, ticket } = opening;
  const earlier = (await keptRequests()).find(isFrom(asker, ticket));
  if (!earlier?.settled && earlier?.selectorWindow === undefined) {
    const request = { ...earlier, id: crypto.randomUUID(), asker, ticket };
    await reserve(services, request);
    if (earlier) await closeStraySelectors();
    try {
      await begin(services, request, opening);
    } catch (error) {
      await closeRequests(services.registry, ({ id }) => id === request.id);
      throw error;
    }
  }
  return takeOutcome(services, asker, ticket);
}
