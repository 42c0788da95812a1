/** A hidden page that lends the worker what only a document has: frames with policies of their own. */
import type { FetchReply, FetchTask, HandlerTask, Order } from '../../offscreen-tasks.ts';

/**
 * `fetch` cannot show where a redirect leads without following it. A Content Security Policy is
 * checked before every hop, so the request is made from a frame that has one.
 */
async function fetchWithin(
  frame: HTMLIFrameElement,
  task: FetchTask,
  port: MessagePort,
): Promise<void> {
  const { contentWindow } = document.body.appendChild(frame);
  if (!contentWindow) return;
  // In a policy, `*.example.org` leaves out `example.org`.
  const sources = task.origins.flatMap((origin) => [origin, origin.replace('*.', '')]);
  const policy = Object.assign(document.createElement('meta'), {
    httpEquiv: 'Content-Security-Policy',
    content: `connect-src ${sources.join(' ')}`,
  });
  contentWindow.document.head.append(policy);
  try {
    const { url, status, statusText, headers, body } = await contentWindow.fetch(
      task.url,
      task.init,
    );
    const reply: FetchReply = { url, status, statusText, headers: [...headers], body };
    port.postMessage(reply, body ? [body] : []);
  } catch {
    port.postMessage(null);
  }
}

function runHandler(frame: HTMLIFrameElement, { boot }: HandlerTask, port: MessagePort): void {
  frame.src = 'sandbox.html';
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(boot, '*', [port]), {
    once: true,
  });
  document.body.append(frame);
}

/** The address is the frame's, so it ends with it. */
function giveAddress(frame: HTMLIFrameElement, file: Blob, port: MessagePort): void {
  const own = document.body.appendChild(frame).contentDocument?.defaultView ?? window;
  port.postMessage(own.URL.createObjectURL(file));
}

navigator.serviceWorker.onmessage = ({ data: order, ports: [port] }: MessageEvent<Order>) => {
  if (order.task === 'end' || !port) return document.getElementById(order.id)?.remove();
  const frame = Object.assign(document.createElement('iframe'), { id: order.id });
  if (order.task === 'fetch') void fetchWithin(frame, order, port);
  else if (order.task === 'address') giveAddress(frame, order.file, port);
  else runHandler(frame, order, port);
};
