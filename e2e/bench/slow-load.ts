/** A result page as it comes over a network, to a browser whose worker is stopped. */
import { once } from 'node:events';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { rsaIdentity } from '../../demo/servers/certificates.ts';
import type { SavedPage } from '../support/corpus.ts';
import type { PipedTab } from './pipe.ts';

const FIRST_BYTE_MILLISECONDS = 150;
const PIECES = 10;
const PIECE_MILLISECONDS = 20;
const SETTLE_MILLISECONDS = 300;

export interface SlowLoad {
  /** These two are in milliseconds from the start of the navigation. */
  contentLoaded: number;
  /** Infinite if the page got no note. */
  lastNote: number;
  shift: number;
  /** The most frames in which one link was painted that is hidden in the end. -1 if none is. */
  framesPainted: number;
  wokeWorker: boolean;
}

/** It watches only from the end of parsing, since watching the parser would slow it. An earlier note counts as of then. */
export const STOPWATCH = `{
  const selector = '[data-cardcase-notes]';
  Object.assign(window, { lastNote: 0, shift: 0 });
  document.addEventListener('DOMContentLoaded', () => {
    if (document.querySelector(selector)) lastNote = performance.now();
    new MutationObserver((records) => {
      if (records.some(({ addedNodes }) => addedNodes[0]?.matches?.(selector))) lastNote = performance.now();
    }).observe(document, { childList: true, subtree: true });
  });
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => { shift += value; })).observe({ type: 'layout-shift' });
}`;

/** Counts the frames in which each link is painted. A resize observer is the last script to run before a paint. */
export const FRAME_COUNTER = `{
  const probe = document.createElement('cardcase-probe');
  window.painted = new Map();
  new ResizeObserver(() => {
    for (const link of document.links)
      if (link.checkVisibility({ visibilityProperty: true })) painted.set(link, (painted.get(link) ?? 0) + 1);
  }).observe(probe);
  let frames = 0;
  (function tick() {
    if (!probe.isConnected) document.documentElement?.append(probe);
    probe.style.cssText = 'position: fixed; height: 1px; width: ' + (1 + (++frames % 2)) + 'px';
    requestAnimationFrame(tick);
  })();
}`;

const READING = `({
  lastNote, shift,
  contentLoaded: performance.getEntriesByType('navigation')[0].domContentLoadedEventStart,
  framesPainted: Math.max(-1, ...[...document.links]
    .filter((link) => link.closest('[style*="display: none !important"]')?.querySelector('[data-cardcase-notes]'))
    .map((link) => window.painted?.get(link) ?? 0)),
})`;

export async function serveSlowly(
  pages: SavedPage[],
): Promise<{ port: number; close: () => void }> {
  const { privateKey: key, certificate } = await rsaIdentity('bench');
  const server = createServer({ key, cert: certificate }, (request, response) => {
    const address = `https://${request.headers.host ?? ''}${request.url ?? ''}`;
    const page = pages.find(({ url }) => new URL(url).href === address);
    if (!page) return void response.writeHead(404).end();
    void (async () => {
      const body = Buffer.from(page.html);
      const size = Math.ceil(body.length / PIECES);
      await setTimeout(FIRST_BYTE_MILLISECONDS);
      response.writeHead(200, {
        'content-type': 'text/html; charset=utf-8',
        'cache-control': 'no-store',
      });
      for (let piece = 0; piece < PIECES; piece++) {
        if (piece > 0) await setTimeout(PIECE_MILLISECONDS);
        response.write(body.subarray(piece * size, (piece + 1) * size));
      }
      response.end();
    })();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close: () => server.close().closeAllConnections(),
  };
}

export async function loadSlowly(tab: PipedTab, { url }: SavedPage): Promise<SlowLoad> {
  await tab.call('ServiceWorker.enable');
  await tab.call('ServiceWorker.stopAllWorkers');
  await tab.call('ServiceWorker.disable');
  await setTimeout(SETTLE_MILLISECONDS);
  await tab.goto(url);
  await setTimeout(SETTLE_MILLISECONDS);
  const load = await tab.evaluate<Omit<SlowLoad, 'wokeWorker'>>(READING);
  const wokeWorker = await tab.isWorkerRunning();
  // Some pages animate for ever, which would slow the next browser's turn.
  await tab.goto('about:blank');
  return { ...load, lastNote: load.lastNote || Infinity, wokeWorker };
}
