import { hasCorpus, NO_CORPUS, savedPages, type SavedPage } from './support/corpus.ts';
import { notesOn } from './support/notes.ts';
import { showPage } from './support/pages.ts';
import { expect, test } from './support/test.ts';
import { importFile } from './support/user.ts';

const withoutFragment = (url: string) => url.replace(/#.*/, '');

/** Each address is its own note, matched exactly. Wildcards catch whatever else gets annotated. */
function listFor({ results, optional, html }: SavedPage) {
  const exact = [...results.flatMap(({ url }) => url ?? []), ...optional].map(withoutFragment);
  const hosts = results.flatMap(({ host }) => host ?? []);
  const endings = new Set(html.match(/(?<=https?:\/\/[\w.-]+\.)[a-z]{2,}(?=[/"])/g));
  const rows = [
    ...exact.map((url) => ({
      site: url.replace(/^https?/, '*').replace(/^\*:\/\/[^/]+$/, '$&/'),
      note: url,
    })),
    ...hosts.map((host) => ({ site: host, note: host })),
    ...[...endings, 'com'].map((ending) => ({ site: `*.${ending}`, note: 'unexpected' })),
  ];
  return { name: 'list.json', content: JSON.stringify(rows) };
}

test('the corpus of saved pages is there', () => {
  test.skip(!hasCorpus, NO_CORPUS);
  expect(savedPages().length).toBeGreaterThan(0);
});

for (const saved of savedPages().filter(({ engine }) =>
  ['google', 'bing', 'yahoo'].includes(engine),
)) {
  test(`${saved.name}: each result has its note, and nothing else has one`, async ({
    session,
    manager,
  }) => {
    await importFile(manager, listFor(saved));
    const page = await showPage(session, saved.url, saved.html);
    const expected = saved.results
      .flatMap(({ url, host }) => url ?? host ?? [])
      .map(withoutFragment);
    const optional = saved.optional.map(withoutFragment);
    const annotated = async () =>
      (await notesOn(page))
        .map((notes) => notes.find((note) => expected.includes(note)) ?? notes[0] ?? '')
        .filter((note) => expected.includes(note) || !optional.includes(note));
    if (expected.length === 0) await page.waitForTimeout(500);
    await expect.poll(annotated).toEqual(expected);
  });
}
