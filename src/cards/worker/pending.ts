/**
 * The life of a request for a card. It is kept in session storage, so it outlives the worker.
 *
 *     opening ─┬─ the selector opens ─┬─ send, or cancel ─┬─ settled ── the page takes the outcome ── closed
 *              └─ the policy allows it ───────────────────┘
 *
 * The page asks for the outcome until it has it, and then closes the request. A page that goes away closes
 * it at any step: the selector closes too, and a release that the page never took leaves the history.
 */
import browser from 'webextension-polyfill';
import { CardcaseError } from '../../core/errors.ts';
import { createQueue } from '../../core/queue.ts';
import type { WorkerEvent } from '../../platform/messages/events.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';
import type { Token } from '../card.ts';
import type { Asking } from '../channels.ts';
import type { Registry } from '../registry.ts';
import type { Released } from '../release.ts';
import { closeSelector } from './selector-window.ts';
import type { HistoryChange } from './unsent.ts';

export interface KeptRequest {
  id: string;
  asker: ContentSender;
  /** The asking frame's name for this request. */
  ticket: string;
  /** Set once it has used up the user's click. */
  hasClick?: true;
  asking?: Asking;
  selectorWindow?: number;
  /** The token that a card's service made for these claims, until it is sent. */
  retrieved?: { cardId: string; claims: string[]; token: Token };
  settled?: { released?: Released };
  /** What the history says of a release that has not yet left Cardcase. */
  unsent?: HistoryChange[];
}

/** A request that waits for the user, in the selector. */
export type PendingRequest = KeptRequest & { asking: Asking; selectorWindow: number };

const KEY = 'requests';
const inTurn = createQueue();

async function load(): Promise<KeptRequest[]> {
  const stored = await browser.storage.session.get(KEY);
  return (stored[KEY] ?? []) as KeptRequest[];
}

export function keptRequests(): Promise<KeptRequest[]> {
  return inTurn(load);
}

export function changeRequests(
  change: (all: KeptRequest[]) => KeptRequest[] | Promise<KeptRequest[]>,
): Promise<void> {
  return inTurn(async () => {
    await browser.storage.session.set({ [KEY]: await change(await load()) });
    announce('requests');
  });
}

export function ended(): never {
  throw new CardcaseError('not-found', 'This request has ended.');
}

/** Fails if the request has been closed. */
export function amendRequest(id: string, members: Partial<KeptRequest>): Promise<void> {
  return changeRequests((all) => {
    if (!all.some((one) => one.id === id)) ended();
    return all.map((one) => (one.id === id ? { ...one, ...members } : one));
  });
}

export async function listRequests(): Promise<PendingRequest[]> {
  return (await keptRequests()).filter(
    (one): one is PendingRequest => one.selectorWindow !== undefined && !one.settled,
  );
}

export async function getRequest(id: string): Promise<PendingRequest> {
  return (await listRequests()).find((one) => one.id === id) ?? ended();
}

export function keepRetrieved(id: string, retrieved: KeptRequest['retrieved']): Promise<void> {
  return amendRequest(id, { retrieved });
}

/** Reaches only the document that asked, which then asks for the outcome. False if it no longer waits. */
export async function isAwaited({ asker, ticket }: KeptRequest): Promise<boolean> {
  const { tabId, frameId, documentId } = asker;
  const target = documentId ? { frameId, documentId } : { frameId };
  const event: WorkerEvent = { event: 'request.check', ticket };
  return (await browser.tabs.sendMessage(tabId, event, target).catch(() => false)) === true;
}

/** For a page that has its outcome, or has gone. */
export async function closeRequests(
  registry: Registry,
  which: (one: KeptRequest) => boolean,
): Promise<void> {
  for (const { id, unsent, selectorWindow } of (await keptRequests()).filter(which)) {
    if (unsent) await (await import('./unsent.ts')).takeBack(registry, unsent);
    if (selectorWindow !== undefined) await closeSelector(selectorWindow);
    await changeRequests((all) => all.filter((one) => one.id !== id));
  }
}
