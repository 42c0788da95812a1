/**
 * The life of a request for a card. It is kept in session storage, so it outlives the worker.
 *
 *     open ─┬─ the policy allows it, or send ────── the page gets the token
 *           ├─ cancel, or the selector closes ───── the page gets a refusal
 *           └─ the page navigates or closes ─────── the selector closes
 */
import browser from 'webextension-polyfill';
import type { Asking } from '../cards/asking.ts';
import type { Released } from '../cards/release.ts';
import { CardcaseError } from '../core/errors.ts';
import { createQueue } from '../core/queue.ts';
import type { WorkerEvent } from '../messages/events.ts';
import { announce } from './announce.ts';
import { closeSelector, focusSelector, openSelector } from './selector-window.ts';
import type { ContentSender } from './sender.ts';
import type { Token } from '../cards/card.ts';

export interface PendingRequest {
  id: string;
  asker: ContentSender;
  /** The asking frame's name for this request. */
  ticket: string;
  asking: Asking;
  selectorWindow: number;
  /** The token that a card's service made for these claims, until it is sent. */
  retrieved?: { cardId: string; claims: string[]; token: Token };
}

const KEY = 'requests';
const inTurn = createQueue();

async function load(): Promise<PendingRequest[]> {
  const stored = await browser.storage.session.get(KEY);
  return (stored[KEY] ?? []) as PendingRequest[];
}

async function save(requests: PendingRequest[]): Promise<void> {
  await browser.storage.session.set({ [KEY]: requests });
  announce('requests');
}

/** Reaches only the document that asked. False if it is gone. */
async function tellAsker(asker: ContentSender, event: WorkerEvent): Promise<boolean> {
  const { tabId, frameId, documentId } = asker;
  const target = documentId ? { frameId, documentId } : { frameId };
  return (await browser.tabs.sendMessage(tabId, event, target).catch(() => false)) === true;
}

async function end(pending: PendingRequest, released?: Released): Promise<void> {
  await save((await load()).filter(({ id }) => id !== pending.id));
  // Not awaited: a page that is frozen or shows a dialog must not hold up other tabs' requests.
  void tellAsker(pending.asker, { event: 'request.settled', ticket: pending.ticket, released });
  await closeSelector(pending.selectorWindow);
}

export function listRequests(): Promise<PendingRequest[]> {
  return inTurn(load);
}

export async function getRequest(id: string): Promise<PendingRequest> {
  const pending = (await listRequests()).find((one) => one.id === id);
  if (!pending) throw new CardcaseError('not-found', 'This request has ended.');
  return pending;
}

export function keepRetrieved(id: string, retrieved: PendingRequest['retrieved']): Promise<void> {
  return inTurn(async () =>
    save((await load()).map((one) => (one.id === id ? { ...one, retrieved } : one))),
  );
}

export function endRequests(
  which: (one: PendingRequest) => boolean,
  released?: Released,
): Promise<void> {
  return inTurn(async () => {
    for (const pending of (await load()).filter(which)) await end(pending, released);
  });
}

export async function openRequest(
  asker: ContentSender,
  ticket: string,
  asking: Asking,
  /** Gives what the release policy allows without asking, if anything. */
  byPolicy?: () => Promise<Released | undefined>,
): Promise<void> {
  const inTab = (one: PendingRequest): boolean => one.asker.tabId === asker.tabId;
  // A frame that crashed or was removed cannot withdraw its request.
  const earlier = (await listRequests()).find(inTab);
  if (
    earlier &&
    !(await tellAsker(earlier.asker, { event: 'request.check', ticket: earlier.ticket }))
  ) {
    await endRequests(({ id }) => id === earlier.id);
  }
  await inTurn(async () => {
    const requests = await load();
    const open = requests.find(inTab);
    if (open) {
      await focusSelector(open.selectorWindow);
      throw new CardcaseError('not-allowed', 'A tab can have only one open request.');
    }
    const released = await byPolicy?.();
    if (released) {
      void tellAsker(asker, { event: 'request.settled', ticket, released });
      return;
    }
    const id = crypto.randomUUID();
    const selectorWindow = await openSelector(id, asker.windowId);
    await save([...requests, { id, asker, ticket, asking, selectorWindow }]);
  });
}
