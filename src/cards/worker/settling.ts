/** From the decision on a request to the moment when its page has the outcome. */
import browser from 'webextension-polyfill';
import { createQueue, type Queue } from '../../core/queue.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';
import type { Released } from '../release.ts';
import {
  amendRequest,
  closeRequests,
  ended,
  isAwaited,
  keptRequests,
  type KeptRequest,
} from './pending.ts';
import { closeSelector } from './selector-window.ts';
import type { CardServices } from './services.ts';
import { notingHistory, takeBack } from './unsent.ts';

/** A page asks much more often than this while it waits. */
const SILENCE_MILLISECONDS = 3000;

const turns = new Map<string, Queue>();
const silences = new Map<string, ReturnType<typeof setTimeout>>();

/** One decision at a time on a request, so that a second press of Send finds it settled. */
function turnOf(id: string): Queue {
  const inTurn = turns.get(id) ?? createQueue();
  turns.set(id, inTurn);
  return inTurn;
}

/** A frame that crashed or was removed cannot close its request. */
export async function closeIfGone({ registry }: CardServices, request: KeptRequest): Promise<void> {
  if (!(await isAwaited(request))) await closeRequests(registry, ({ id }) => id === request.id);
}

/** Runs `decide` with services that note what it records, and gives what it releases. */
export async function provisionally(
  services: CardServices,
  { id, unsent: interrupted }: KeptRequest,
  decide: (services: CardServices) => Promise<Released | undefined>,
): Promise<Released | undefined> {
  let unsent = interrupted;
  const note = (changes?: typeof unsent): Promise<void> =>
    amendRequest(id, { unsent: (unsent = changes) });
  const undo = async (): Promise<void> => {
    if (!unsent) return;
    await takeBack(services.registry, unsent);
    await note();
  };
  await undo();
  try {
    const released = await decide({
      ...services,
      registry: notingHistory(services.registry, note),
      // An answer that is posted counts as sent, since a failure does not show that it did not arrive.
      async fetch(...parameters) {
        if (unsent) await note();
        return services.fetch(...parameters);
      },
    });
    if (released) await amendRequest(id, { settled: { released }, ...leftWith(released) });
    return released;
  } catch (error) {
    await undo();
    throw error;
  }
}

/** A link's answer does not go through the page. */
function leftWith(released: Released): Partial<KeptRequest> {
  return 'handled' in released ? { unsent: undefined } : {};
}

/** Ends a request that is in the selector. Without `decide`, the page gets a refusal. */
export function settle(
  services: CardServices,
  id: string,
  decide: Parameters<typeof provisionally>[2] = () => Promise.resolve(undefined),
): Promise<void> {
  return turnOf(id)(async () => {
    const request = (await keptRequests()).find((one) => one.id === id && !one.settled) ?? ended();
    if (!(await provisionally(services, request, decide))) await amendRequest(id, { settled: {} });
    turns.delete(id);
    // Not awaited: a page that is frozen or shows a dialog must not keep the selector open.
    void closeIfGone(services, request);
    if (request.selectorWindow !== undefined) await closeSelector(request.selectorWindow);
  });
}

/** For the user's closing of a window, which may be a selector. */
export async function refuseIn(services: CardServices, windowId: number): Promise<void> {
  const request = (await keptRequests()).find((one) => one.selectorWindow === windowId);
  // It fails if the request is settled already.
  if (request) await settle(services, request.id).catch(() => undefined);
}

export function isFrom(
  { tabId, frameId }: ContentSender,
  ticket: string,
): (one: KeptRequest) => boolean {
  return ({ asker, ticket: own }: KeptRequest): boolean =>
    asker.tabId === tabId && asker.frameId === frameId && own === ticket;
}

/** The page's question, which it repeats until the answer is not "open". */
export async function takeOutcome(
  services: CardServices,
  asker: ContentSender,
  ticket: string,
): Promise<Released | 'open' | undefined> {
  const request = (await keptRequests()).find(isFrom(asker, ticket));
  if (!request) return undefined;
  const { id, settled, unsent, selectorWindow } = request;
  clearTimeout(silences.get(id));
  silences.delete(id);
  if (settled) {
    if (unsent) await amendRequest(id, { unsent: undefined });
    return settled.released;
  }
  silences.set(
    id,
    setTimeout(() => void closeIfGone(services, request), SILENCE_MILLISECONDS),
  );
  // The worker may have stopped before it had dealt with the selector's closing.
  if (selectorWindow !== undefined)
    void browser.windows.get(selectorWindow).catch(() => refuseIn(services, selectorWindow));
  return 'open';
}
