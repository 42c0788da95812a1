/** A page with no origin, no extension API and no network. A thread can be stopped in any loop. */
import HandlerThread from './handler.ts?worker&inline';

addEventListener(
  'message',
  ({ data, ports }) => new HandlerThread().postMessage(data, [...ports]),
  {
    once: true,
  },
);
