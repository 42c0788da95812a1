import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newStores, type TestStores } from '../../e2e/support/stores.ts';
import { MOST_VERSIONS } from '../cards/versions.ts';
import { unattended } from '../core/job.ts';
import { readContents } from './contents.ts';
import { exportBackup } from './export.ts';
import { fileKeyFrom, sealFile } from './format/sealed-file.ts';
import { restore } from './restore.ts';

const key = await fileKeyFrom('correct horse');
const draft = { name: 'First', color: '#000', claims: {} };
const backup = async (stores: TestStores) => (await exportBackup(stores, key)).file;

async function bring(stores: TestStores, file: Blob, switches = {}) {
  const contents = await readContents(stores, file, key);
  return (await restore(stores, contents, { ...contents, switches }, unattended)).cards[0];
}

async function twoBrowsers() {
  const [a, b] = [await newStores(), await newStores()];
  const [id = ''] = await a.registry.create([draft]);
  await bring(b, await backup(a));
  const nameIn = async ({ registry }: TestStores) => (await registry.get(id)).card.name;
  const rename = async ({ registry }: TestStores, name: string) =>
    registry.edit(id, (await registry.get(id)).revision, { ...draft, name });
  return { a, b, id, nameIn, rename };
}

test('whatever the clocks say, a later backup brings its edit and no earlier one undoes it', async () => {
  const clock = fc.integer({ min: 1, max: 4e12 });
  const steps = fc.array(fc.tuple(fc.boolean(), clock, clock), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(steps, async (edits) => {
      const { a, b, nameIn, rename } = await twoBrowsers();
      const files = [await backup(a)];
      for (const [index, [onA, timeA, timeB]] of edits.entries()) {
        [a.world.time, b.world.time] = [timeA, timeB];
        await rename(onA ? a : b, `Edit ${index}`);
        files.unshift(await backup(onA ? a : b));
        for (const stores of [a, b]) {
          for (const file of files) expect((await bring(stores, file))?.contested).toBeUndefined();
          expect(await nameIn(stores)).toBe(`Edit ${index}`);
        }
      }
    }),
    { numRuns: 10 },
  );
});

test('of a card edited in both places, the user’s own stays unless they choose the file’s', async () => {
  const { a, b, nameIn, rename } = await twoBrowsers();
  a.world.time = 5000;
  await rename(a, 'Theirs');
  await rename(b, 'Mine');
  b.world.time = 9000;
  const [theirs, mine] = [await backup(a), await backup(b)];
  const { switchName = '', differences } = (await bring(b, theirs))?.contested ?? {};
  expect([await nameIn(b), differences]).toEqual([
    'Mine',
    [{ claim: '', own: 'Mine', file: 'Theirs' }],
  ]);
  await bring(b, theirs, { [switchName]: true });
  expect((await bring(b, mine))?.contested).toBeUndefined();
  expect(await nameIn(b)).toBe('Theirs');
});

test('a file with dates only updates a card that was never edited, unless its date lies ahead', async () => {
  const { b, id, nameIn } = await twoBrowsers();
  const card = { ...(await b.registry.get(id)).card, name: 'Dated' };
  const index = JSON.stringify({ createdAt: 0, cards: [{ card, editedAt: 5000 }] });
  const file = await sealFile('backup', new Blob([index]), key);
  await bring(b, file);
  expect(await nameIn(b)).toBe('First');
  b.world.time = 6000;
  await bring(b, file);
  expect(await nameIn(b)).toBe('Dated');
});

test('a card that is edited very often can still be backed up and restored', async () => {
  const { a, b, nameIn, rename } = await twoBrowsers();
  for (let edit = 0; edit <= MOST_VERSIONS; edit++) await rename(a, `Edit ${edit}`);
  await bring(b, await backup(a));
  expect(await nameIn(b)).toBe(`Edit ${MOST_VERSIONS}`);
});
