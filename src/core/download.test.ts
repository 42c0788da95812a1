import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { serve, type Handler, type Site } from '../../demo/servers/serve.ts';
import { download, type DownloadOptions, type Fetch } from './download.ts';

const MB = 2 ** 20;
let site: Site;
afterEach(() => site.close());

async function get(handler: Handler, options?: DownloadOptions) {
  site = await serve(() => handler);
  return download(fetch, site.origin, options);
}

/** With no Content-Length, so that only counting can tell the size. */
const streamed =
  (bytes: number): Handler =>
  (_, response) =>
    response.write(Buffer.alloc(bytes), () => response.end());

test('takes a reply of 5 MB', async () => expect((await get(streamed(5 * MB))).size).toBe(5 * MB));

test('takes a larger list', async () =>
  expect((await get(streamed(6 * MB), { list: true })).size).toBe(6 * MB));

test.each<[string, Handler, DownloadOptions?]>([
  ['at most 5 MB', streamed(5 * MB + 1)],
  [
    'at most 200 MB',
    (_, response) => response.writeHead(200, { 'content-length': 201 * MB }).write('x'),
    { list: true },
  ],
  ['status 404', (_, response) => response.writeHead(404).end()],
  ['could not be reached', (request) => request.destroy()],
  ['did not answer within', (_, response) => response.write('never ends'), { seconds: 0.05 }],
])('fails with "%s"', async (cause, handler, options) => {
  await expect(get(handler, options)).rejects.toThrow(cause);
});

test('a flowing reply may take longer than the limit on silence, but not for ever', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  function trickle(bytes: number) {
    let left = bytes;
    const pull = (stream: ReadableStreamDefaultController, signal?: AbortSignal | null) => {
      vi.advanceTimersByTime(10_000);
      signal?.throwIfAborted();
      if (left-- > 0) stream.enqueue(new Uint8Array(1));
      else stream.close();
    };
    const slowly: Fetch = (_, { signal }) =>
      Promise.resolve(
        new Response(
          new ReadableStream({ pull: (stream) => pull(stream, signal) }, { highWaterMark: 0 }),
        ),
      );
    return download(slowly, 'https://slow.example/', { flowing: true });
  }
  expect((await trickle(10)).size).toBe(10);
  await expect(trickle(100)).rejects.toThrow('within 240 seconds');
});
