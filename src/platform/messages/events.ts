/** What the worker tells pages without being asked. */
import type { Stage } from '../../core/job.ts';

/** `status` is a change to an app that does not change what it shows on pages. */
export type Topic =
  | 'cards'
  | 'sharing'
  | 'vault'
  | 'apps'
  | 'status'
  | 'app-data'
  | 'requests'
  | 'settings'
  | 'sync'
  | 'engines';

export type WorkerEvent =
  | { event: 'changed'; topic: Topic }
  | { event: 'progress'; job: string; stage: Stage; done: number }
  /** A search page answers `true` if it finds no results. */
  | { event: 'layout.isUnrecognised' }
  /** The asking frame answers `true` while it still waits, and asks for its outcome. */
  | { event: 'request.check'; ticket: string };

/** Calls `listener` for each event until the returned function is called. */
export function onWorkerEvent(listener: (event: WorkerEvent) => unknown): () => void {
  const receive = (
    message: WorkerEvent | { event?: undefined },
    sender: chrome.runtime.MessageSender,
    respond: (answer: true) => void,
  ): undefined => {
    // Extension pages also hear what content scripts send to the worker. The worker has no tab.
    if (message.event && !sender.tab && listener(message) === true) respond(true);
  };
  chrome.runtime.onMessage.addListener(receive);
  return () => chrome.runtime.onMessage.removeListener(receive);
}
