/** Carries out what the user chooses in a result's menu, a link's context menu, or the note window. */
import browser from 'webextension-polyfill';
import { CardcaseError, toFailure } from '../../core/errors.ts';
import type { Destination } from '../../core/list-row.ts';
import { excerpt } from '../../core/words.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { openWindowOver } from '../../platform/worker/small-window.ts';
import { engineAt } from '../../search/engine-at.ts';
import { readLink } from '../../search/unwrap.ts';
import {
  markedSite,
  markItems,
  scopes,
  shownSite,
  type MarkChoice,
  type MarkNotice,
} from '../marks.ts';
import type { markMessages } from '../messages.ts';
import type { MarkParts } from '../mark-parts.ts';
import { ownRow, setMark, type Mark } from '../personal.ts';
import type { ListServices } from './services.ts';

export interface Tab {
  tabId: number;
  windowId?: number;
}

/** A note window that is open, or a change that can be undone. */
interface Kept extends Tab {
  site: string;
  was?: Partial<Mark>;
}

const NOTE_WINDOW = { width: 440, height: 330 };

/** In session storage, since the worker may stop while the user types or reads. */
async function keep(kept: Kept): Promise<string> {
  const id = crypto.randomUUID();
  await browser.storage.session.set({ [`mark ${id}`]: kept });
  return id;
}

async function keptAs(id: string): Promise<Kept> {
  const { [`mark ${id}`]: kept } = await browser.storage.session.get(`mark ${id}`);
  if (!kept)
    throw new CardcaseError(
      'not-found',
      'This is no longer open. Start again from the result or the link.',
    );
  return kept as Kept;
}

async function injectParts(tabId: number): Promise<void> {
  const files = ['src/lists/page/marks/marks.iife.js'];
  await browser.scripting.executeScript({ target: { tabId }, files, injectImmediately: true });
}

/** It fails where the tab is gone or closed to extensions, and the list shows the change all the same. */
async function showNotice(tabId: number, notice: MarkNotice): Promise<void> {
  const func = (shown: MarkNotice): void =>
    (globalThis as MarkParts).cardcaseMarks?.showNotice(shown);
  await injectParts(tabId)
    .then(() =>
      browser.scripting.executeScript({
        target: { tabId },
        func,
        args: [notice],
        injectImmediately: true,
      }),
    )
    .catch(() => undefined);
}

function wordsFor(site: string, change: Partial<Mark>): string {
  const name = excerpt(shownSite(site), 60);
  if (change.note !== undefined)
    return `Your note on ${name} is ${change.note ? 'saved' : 'removed'}.`;
  if (change.action === 'hide') return `${name} is now hidden in search results.`;
  if (change.action === 'highlight') return `${name} is now highlighted in search results.`;
  return `You no longer hide or highlight ${name}.`;
}

async function mark(
  services: ListServices,
  { site, ...tab }: Kept,
  change: Partial<Mark>,
): Promise<void> {
  const { list, row } = await setMark(services.apps, site, change, services.now());
  announce('apps');
  const was = change.note === undefined ? { action: row?.action } : { note: row?.note ?? '' };
  const undoId = await keep({ ...tab, site, was });
  const caveat = list?.appEnabled === false ? ` Switch on the list “${list.name}” to see it.` : '';
  await showNotice(tab.tabId, { text: wordsFor(site, change) + caveat, undoId });
}

async function choose(
  services: ListServices,
  tab: Tab,
  destination: Destination,
  { scope, action }: MarkChoice,
): Promise<void> {
  const kept = { tabId: tab.tabId, windowId: tab.windowId, site: markedSite(destination, scope) };
  if (action === 'note')
    await openWindowOver(`src/entry/note/note.html#${await keep(kept)}`, NOTE_WINDOW, tab.windowId);
  else await mark(services, kept, { action: action === 'plain' ? undefined : action });
}

/** A link on a search page may be the engine's redirect, which would mark the engine itself. */
async function destinationOf({ engines }: ListServices, href: string): Promise<Destination> {
  const link = readLink(
    href,
    href,
    engineAt(await engines.all(), new URL(href).hostname) ?? { hosts: [] },
  );
  if (link.kind === 'opaque' || link.kind === 'ad')
    throw new CardcaseError(
      'bad-request',
      'This link does not say where it leads. On a search result, use its ✎ button.',
    );
  const url = link.kind === 'outside' ? link.url : new URL(href);
  return { url: url.href, domain: url.hostname };
}

export async function markLink(
  services: ListServices,
  tab: Tab,
  href: string,
  choice: MarkChoice,
): Promise<void> {
  try {
    await choose(services, tab, await destinationOf(services, href), choice);
  } catch (error) {
    await showNotice(tab.tabId, { text: toFailure(error).message });
  }
}

export function markHandlers(services: ListServices): HandlersOf<typeof markMessages> {
  const { apps, engines, now } = services;

  async function checkSearchPage(origin: string): Promise<void> {
    if (!engineAt(await engines.all(), URL.parse(origin)?.hostname ?? ''))
      throw new CardcaseError('not-allowed', 'This is not a search engine’s page.');
  }

  return {
    async 'marks.menu'({ destination }, { origin, tabId }) {
      await checkSearchPage(origin);
      const items = [];
      for (const scope of destination.url ? scopes : (['site'] as const))
        items.push(...markItems(scope, (await ownRow(apps, markedSite(destination, scope))).row));
      await injectParts(tabId);
      return { destination, site: markedSite(destination, 'site'), items };
    },
    async 'marks.choose'({ destination, ...choice }, sender) {
      await checkSearchPage(sender.origin);
      await choose(services, sender, destination, choice);
    },
    async 'marks.undo'({ id }, { tabId }) {
      const { site, was, tabId: own } = await keptAs(id);
      if (!was || own !== tabId)
        throw new CardcaseError('not-allowed', 'There is nothing to undo here.');
      await setMark(apps, site, was.note === undefined ? { action: was.action } : was, now());
      await browser.storage.session.remove(`mark ${id}`);
      announce('apps');
    },
    'marks.note': async ({ id }) => ownRow(apps, (await keptAs(id)).site),
    'marks.setNote': async ({ id, note }) => mark(services, await keptAs(id), { note }),
  };
}
