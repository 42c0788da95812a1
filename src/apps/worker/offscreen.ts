/** The worker's side of the offscreen document, which is open only while it has been of recent use. */
import type { FetchWithin } from '../network.ts';
import { CardcaseError } from '../../core/errors.ts';
import { createQueue } from '../../core/queue.ts';
import type { AddressTask, FetchReply, FetchTask, HandlerTask, Order } from '../offscreen-tasks.ts';
import { responseFrom } from '../../core/download.ts';
import { ownFetch } from '../../platform/worker/own-fetch.ts';

interface Client {
  url: string;
  postMessage: (order: Order, transfer?: Transferable[]) => void;
}

/** The service worker's own, which the DOM's types lack. */
declare const clients: { matchAll: (options: object) => Promise<Client[]> };

const PAGE = 'src/apps/page/offscreen/offscreen.html';
const LINGER_MILLISECONDS = 15_000;
const inTurn = createQueue();
let tasks = 0;
let closing: ReturnType<typeof setTimeout> | undefined;

async function findPage(): Promise<Client | undefined> {
  const all = await clients.matchAll({ includeUncontrolled: true });
  return all.find(({ url }) => url === chrome.runtime.getURL(PAGE));
}

async function openPage(): Promise<Client | undefined> {
  if (!('offscreen' in chrome)) return undefined;
  if (!(await findPage())) {
    await chrome.offscreen.createDocument({
      url: PAGE,
      reasons: ['IFRAME_SCRIPTING', 'BLOBS'],
      justification:
        'Runs apps’ lifecycle handlers in a sandbox, confines their requests, and hands backups to the browser.',
    });
  }
  return findPage();
}

async function closeIfIdle(): Promise<void> {
  if (tasks === 0 && (await findPage())) await chrome.offscreen.closeDocument();
}

/** Gives the port to the task, which runs until `signal` aborts. */
export async function startTask(
  task: FetchTask | HandlerTask | AddressTask,
  signal: AbortSignal,
): Promise<MessagePort> {
  const page = await inTurn(async () => {
    const opened = await openPage();
    if (!opened)
      throw new CardcaseError(
        'not-allowed',
        'Firefox has no sandbox for running an app outside a page.',
      );
    signal.throwIfAborted();
    tasks++;
    return opened;
  });
  const id = crypto.randomUUID();
  const { port1, port2 } = new MessageChannel();
  page.postMessage({ ...task, id }, [port2]);
  signal.addEventListener('abort', () => {
    page.postMessage({ task: 'end', id });
    port1.close();
    tasks--;
    clearTimeout(closing);
    closing = setTimeout(() => void inTurn(closeIfIdle), LINGER_MILLISECONDS);
  });
  return port1;
}

/** A `blob:` address until `signal` aborts. Chromium's worker cannot make one itself. */
export async function addressOfFile(file: Blob, signal: AbortSignal): Promise<string> {
  if ('offscreen' in chrome) {
    const port = await startTask({ task: 'address', file }, signal);
    return new Promise((resolve, reject) => {
      port.onmessage = ({ data }: MessageEvent<string>) => resolve(data);
      signal.addEventListener('abort', () => reject(signal.reason as Error));
    });
  }
  const url = URL.createObjectURL(file);
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  return url;
}

/** The request needs a signal, and the caller aborts it when done, as `exchange` does. */
export const fetchWithin: FetchWithin =
  (origins) =>
  async (url, { signal, ...init }) => {
    if (!signal) throw new TypeError('A confined request needs a signal.');
    // With no way to confine a redirect, Firefox follows none.
    if (!('offscreen' in chrome)) return ownFetch(url, { ...init, signal, redirect: 'error' });
    const port = await startTask({ task: 'fetch', origins, url, init }, signal);
    const reply = await new Promise<FetchReply | null>((resolve) => {
      port.onmessage = ({ data }: MessageEvent<FetchReply | null>) => resolve(data);
      signal.addEventListener('abort', () => resolve(null));
    });
    if (!reply) {
      throw new CardcaseError(
        'network',
        `${new URL(url).host} could not be reached, or redirects to a host that is not allowed.`,
      );
    }
    return responseFrom(reply.body?.pipeThrough(new TransformStream(), { signal }) ?? null, reply);
  };
