import { truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fixture } from '../support/fixtures.ts';
import { launch } from '../../demo/browser/launch.ts';
import { notesOn } from '../../demo/browser/notes.ts';
import { stopWorker } from '../support/pages.ts';
import { enginePages, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import {
  confirmImport,
  importFile,
  openManager,
  pickFile,
  saveCard,
} from '../../demo/browser/user.ts';

test('the welcome view offers a card and a list, and stays away once hidden', async ({
  session,
  manager,
  profile,
}) => {
  await manager.getByRole('button', { name: 'Make your first card' }).click();
  await saveCard(manager, { 'Card name': 'First' });
  await expect(manager.getByText('You have a card')).toBeVisible();
  await manager.getByRole('button', { name: 'Try the example list' }).click();
  await confirmImport(manager);
  await expect(manager.getByText('You have a list')).toBeVisible();
  await manager.getByRole('button', { name: 'Hide this' }).click();
  await expect(manager.getByText('Welcome to Cardcase')).toBeHidden();
  await session.context.close();

  const again = await launch({ profile });
  const reopened = await openManager(again);
  await expect(reopened.getByTestId('card')).toHaveCount(1);
  await expect(reopened.getByText('Welcome to Cardcase')).toBeHidden();
  expect(again.context.pages().filter((page) => page.url().includes('manager'))).toHaveLength(1);
  await again.context.close();
});

test('contacts can be picked from a vCard, and importing it again makes no doubles', async ({
  manager,
}) => {
  await pickFile(manager, fixture('three-cards.vcf'));
  await manager.getByRole('checkbox', { name: 'Nameless' }).uncheck();
  await stopWorker(manager);
  await confirmImport(manager);
  await expect(manager.getByTestId('card')).toHaveText([/Home/, /Work/]);
  await importFile(manager, fixture('three-cards.vcf'));
  await expect(manager.getByTestId('card')).toHaveText([/Home/, /Work/, /Nameless/]);
});

test('the preview counts rows and names the skipped ones', async ({ manager }) => {
  await pickFile(manager, {
    name: 'a.csv',
    content: 'site,note,owner\nexample.com,Good,me\nnot a site,Bad,me\n,Lost,me',
  });
  await expect(manager.getByText('1 row, and 2 skipped. Columns not used: owner.')).toBeVisible();
  await expect(manager.getByLabel('Rows with problems').getByRole('listitem')).toHaveText([
    /Line 3 is skipped: “not a site” is not a domain/,
    /Line 4 is skipped: it has no site/,
  ]);
});

test('a file in a code page says so, and the user can choose another', async ({
  session,
  manager,
}) => {
  const content = Buffer.concat([
    Buffer.from('site;note\r\nexample.com;'),
    Buffer.from([0x93, 0xc4, 0xe0]),
  ]);
  await pickFile(manager, { name: 'a.csv', content });
  await expect(manager.getByRole('cell', { name: '“Äà' })).toBeVisible();
  await manager.getByLabel('choose another encoding').selectOption('Cyrillic');
  await expect(manager.getByRole('cell', { name: '“Да' })).toBeVisible();
  await confirmImport(manager);
  const page = await showResults(session, enginePages.google, ['https://example.com/']);
  await expect.poll(() => notesOn(page)).toEqual([['“Да']]);
});

test('importing a file again replaces its list, unless the user keeps both', async ({
  session,
  manager,
}) => {
  const page = await showResults(session, enginePages.google, ['https://example.com/']);
  await importFile(manager, { name: 'a.csv', content: 'example.com,One' });
  await importFile(manager, { name: 'a.csv', content: 'example.com,Two' });
  await expect.poll(() => notesOn(page)).toEqual([['Two']]);
  await pickFile(manager, { name: 'a.csv', content: 'example.com,Three' });
  await manager.getByRole('checkbox', { name: 'Replace' }).uncheck();
  await confirmImport(manager);
  await expect.poll(() => notesOn(page)).toEqual([['Two', 'Three']]);
});

test('a file that cannot be used is refused with its cause, and nothing changes', async ({
  manager,
  profile,
}) => {
  const oversize = async (name: string, start: string, megabytes: number) => {
    const path = join(profile, name);
    await writeFile(path, start);
    await truncate(path, megabytes * 1024 * 1024 + 1);
    return path;
  };
  for (const [file, cause] of [
    [{ name: 'empty.csv', content: '' }, 'This file is empty'],
    [{ name: 'sheet.csv', content: 'PK\x03\x04\x14\0[Content_Types].xml' }, 'Save it as CSV'],
    [
      { name: 'prose.txt', content: 'Dear reader\nhow are you' },
      'No row of this file names a site',
    ],
    [
      { name: 'a.app.json', content: '{"appId": "a", "sites": ["example.com"]}' },
      'has no name and no code',
    ],
    [{ name: 'cut.vcf', content: 'BEGIN:VCARD\nFN:Cut' }, 'has no END:VCARD'],
    [await oversize('big.vcf', 'BEGIN:VCARD\n'.repeat(400), 100), 'at most 100 MB'],
    [await oversize('big.csv', 'example.com,x\n'.repeat(400), 200), 'at most 200 MB'],
  ] as const) {
    await pickFile(manager, file);
    await expect(manager.getByTestId('import-error')).toContainText(cause);
  }
  await expect(manager.getByTestId('card')).toHaveCount(0);
  await expect(manager.getByRole('button', { name: 'Try the example list' })).toBeVisible();
});
