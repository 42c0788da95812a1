import { readFile } from 'node:fs/promises';
import { confirmImport, pickFile, saveCard } from '../../demo/browser/user.ts';
import { violationsOn } from '../support/axe.ts';
import { expect, test } from '../support/test.ts';

test('one contact is found in an address book, and its large photo becomes the picture', async ({
  manager,
}) => {
  // Bytes after the end of a PNG make it too large for a card and leave it readable.
  const photo = Buffer.concat([await readFile('public/icons/128.png')], 200_000).toString('base64');
  const contacts = Array.from({ length: 300 }, (_, index) => [
    ...['BEGIN:VCARD', `FN:Person ${index}`, `EMAIL:p${index}@example.org`, 'NOTE:Private'],
    ...(index % 10 === 0 ? [`PHOTO;ENCODING=b:${photo}`] : []),
    'END:VCARD\n',
  ]);
  await pickFile(manager, { name: 'book.vcf', content: contacts.flat().join('\n') });
  await expect(manager.getByText('Notes (300 contacts)')).toBeVisible();
  await manager.getByLabel('Search contacts').fill('P250@');
  await manager.getByLabel('Search contacts').press('Enter');
  await expect(manager.getByTestId('import-confirm')).toHaveText('Add 1 card');
  expect(await violationsOn(manager)).toEqual([]);
  await confirmImport(manager);
  await expect(manager.getByTestId('card')).toHaveText([/Person 250/]);
  await expect(manager.locator('.card')).toHaveCSS('background-image', /data:image\/jpeg/);
});

test('a table of contacts asks how it writes dates, and a list that names people stays a list', async ({
  manager,
}) => {
  const names = 'First Name;Last Name';
  await pickFile(manager, {
    name: 'a.csv',
    content: `${names};Phone;Note\nA;B;+1 202 555 0100;Hi`,
  });
  await expect(manager.getByTestId('import-confirm')).toHaveText(/list/);
  await pickFile(manager, { name: 'b.csv', content: `${names};Birthday\nAnn;Lee;3/4/1988` });
  await manager.getByLabel('How does this file write dates').selectOption('day-first');
  await confirmImport(manager);
  await manager.getByTestId('card').click();
  await expect(manager.getByLabel('Date of birth')).toHaveValue('1988-04-03');
});

test('the first card takes a whole person, and its vCard has all of it', async ({ manager }) => {
  const press = (name: string) => manager.getByRole('button', { name }).click();
  await press('Make your first card');
  for (const label of ['Mobile phone', 'Street', 'Postal code'])
    await expect(manager.getByLabel(label)).toBeVisible();
  await manager.getByLabel('Email address').fill('ann@example.org');
  await press('Add another email');
  await manager.keyboard.type('ann@work.example');
  await manager.getByLabel('Label').last().fill('Work');
  await press('Make preferred');
  await press('Add a field of your own');
  await manager.keyboard.type('Tax number');
  expect(await violationsOn(manager)).toEqual([]);
  await saveCard(manager, { 'Card name': 'Ann', 'Field value': '12/345', Company: 'Mill' });

  await manager.getByTestId('card').filter({ hasText: 'ann@work.example' }).click();
  await expect(manager.getByLabel('Field name')).toHaveValue('Tax number');
  const [download] = await Promise.all([manager.waitForEvent('download'), press('Export vCard')]);
  expect((await readFile(await download.path(), 'utf8')).split('\r\n')).toEqual(
    expect.arrayContaining([
      'EMAIL;TYPE=INTERNET,WORK,PREF:ann@work.example',
      'EMAIL;TYPE=INTERNET:ann@example.org',
      'ORG:Mill',
      'X-CARDCASE-FIELD:Tax number;12/345',
    ]),
  );
});
