import type { Page } from 'playwright';
import { allowUserScripts, inApp, installApp } from '../support/apps.ts';
import {
  hasCorpus,
  NO_CORPUS,
  savedPages,
  withClassesScrambled,
  type SavedPage,
} from '../support/corpus.ts';
import { notesOn } from '../../demo/browser/notes.ts';
import { showPage } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';
import { importFile, welcomeTab } from '../../demo/browser/user.ts';

const withoutFragment = (url: string) => url.replace(/#.*/, '');
const digits = (phone: string | null) => phone?.replace(/\D/g, '') ?? '';

/** Cards that a page's `optional` leaves out: it lists only links, and none to the engine's owner. */
function unlistedCards({ html, name }: SavedPage): string[] {
  const inAttributes = html.match(/(?<=(?:data-lpage| ourl)=")http[^"]+/g) ?? [];
  const own = name === 'yahoo-2025-local-red' ? ['https://www.yahoo.com/entertainment/'] : [];
  return [...inAttributes.map((url) => url.replaceAll('&amp;', '&')), ...own];
}

/** Each address is its own note, matched exactly. Wildcards catch whatever else gets annotated. */
function listFor(saved: SavedPage) {
  const { results, local, optional, html } = saved;
  const exact = [...[...results, ...local].flatMap(({ url }) => url ?? []), ...optional].map(
    withoutFragment,
  );
  const endings = new Set(html.match(/(?<=https?:\/\/[\w.-]+\.)[a-z]{2,}(?=[/"])/g));
  const rows = [
    ...exact.map((url) => ({ site: new URL(url).href.replace(/^https?/, '*'), note: url })),
    ...results.flatMap(({ url, host }) => (!url && host ? { site: host, note: host } : [])),
    ...local.flatMap(({ name, phone }) =>
      phone ? { phone: `+1 ${digits(phone)}`, note: name } : [],
    ),
    ...unlistedCards(saved).map((site) => ({ site, note: 'card' })),
    ...[...endings, 'com'].map((ending) => ({ site: `*.${ending}`, note: 'unexpected' })),
  ];
  return { name: 'list.json', content: JSON.stringify(rows) };
}

/** For each element that holds notes, whether it is in a cited source or an image of Google's. */
function notesInCards(page: Page): Promise<boolean[]> {
  return page
    .locator('[data-cardcase-notes]')
    .evaluateAll((hosts) =>
      hosts.map((host) => host.closest('.CyMdWb, .jydCyd, .LLtSOc, .vCUuC, .ivg-i') !== null),
    );
}

test('every story, post, video, image and cited source of two Google pages has a note', async ({
  shared,
}) => {
  test.skip(!hasCorpus, NO_CORPUS);
  for (const saved of savedPages().filter(({ name }) => /^google-2026-(news|sky)/.test(name))) {
    await importFile(await welcomeTab(shared), listFor(saved));
    const page = await showPage(shared, saved.url, saved.html);
    const cards = page.locator(
      ':is([data-news-cluster-id], .sHEJob, .vCUuC, .CyMdWb, .LLtSOc):not(.related-question-pair *):has(a[href^=http])',
    );
    expect(await cards.count()).toBeGreaterThan(25);
    await expect(cards.filter({ hasNot: page.locator('[data-cardcase-notes]') })).toHaveCount(0);
  }
});

test('the corpus of saved pages is there', () => {
  test.skip(!hasCorpus, NO_CORPUS);
  expect(savedPages().length).toBeGreaterThan(0);
});

for (const saved of savedPages()) {
  test(`${saved.name}: each result has its note and nothing else has one, with classes renamed too`, async ({
    shared,
  }) => {
    await importFile(await welcomeTab(shared), listFor(saved));
    const organic = saved.results
      .flatMap(({ url, host }) => url ?? host ?? [])
      .map(withoutFragment);
    const local = saved.local.flatMap(({ name, phone, url }) => (phone ? name : (url ?? [])));
    const expected = [...organic, ...local];
    const optional = [...saved.optional.map(withoutFragment), 'card'];

    for (const html of [saved.html, withClassesScrambled(saved.html)]) {
      const page = await showPage(shared, saved.url, html);
      const annotated = async () => {
        const inCards = await notesInCards(page);
        const notes = (await notesOn(page))
          .map((all) => all.find((note) => expected.includes(note)) ?? all[0] ?? '')
          // A card may lead to the same page as a web result.
          .filter((note, at) => !(inCards[at] && expected.includes(note)))
          .filter((note) => expected.includes(note) || !optional.includes(note));
        return notes.sort();
      };
      // With nothing to wait for, give a wrong note the time to appear.
      if (expected.length === 0) await page.waitForTimeout(500);
      await expect
        .poll(annotated, html === saved.html ? 'as saved' : 'renamed')
        .toEqual(expected.sort());
    }
  });

  test(`${saved.name}: selector functions get each result's data, in order`, async ({ shared }) => {
    const manager = await welcomeTab(shared);
    await allowUserScripts(shared);
    await installApp(manager, { sites: [new URL(saved.url).hostname] });
    const page = await showPage(shared, saved.url, saved.html);
    await page.waitForLoadState();
    const { organic, local } = (await inApp(
      page,
      `{
      const seen = { organic: [], local: [] };
      const into = (list) => (element) => void list.push({ ...$K(element).data(), text: element.textContent });
      annotate_search_results(into(seen.organic));
      annotate_local_search_results(into(seen.local));
      seen;
    }`,
    )) as Record<string, Record<string, string>[]>;
    const expected = saved.results.flatMap(({ url, host }) =>
      (url ?? host)
        ? { url: url ? new URL(url).href : '', domain: host ?? new URL(url ?? '').hostname }
        : [],
    );
    const required = ({ url = '' }) =>
      expected.some((one) => one.url === url) || !saved.optional.includes(url);
    expect(organic?.filter(required)).toMatchObject(expected);
    expect(local).toMatchObject(
      saved.local.map(({ name, phone, url }) => ({
        text: expect.stringContaining(name),
        phone: digits(phone),
        url: url ?? '',
        domain: url ? new URL(url).hostname : '',
        height: expect.any(Number),
      })),
    );
  });
}
