import { join } from 'node:path';
import { decodeJwt } from 'jose';
import type { Page } from 'playwright';
import { ASKING_PAGE, askWithSelector, outcomeOn } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { fixture } from '../support/fixtures.ts';
import { launch, type Session } from '../../demo/browser/launch.ts';
import { notesOn } from '../../demo/browser/notes.ts';
import { showPage } from '../support/pages.ts';
import { enginePages, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import {
  answer,
  confirmImport,
  importFile,
  pickFile,
  savedFile,
  typeNewPassphrase,
  welcomeTab,
} from '../../demo/browser/user.ts';

const PASSPHRASE = 'file passphrase';

const downloadAfter = (manager: Page, name: string) =>
  savedFile(manager, () => manager.getByRole('button', { name }).click());

async function exportWith(manager: Page, button: string) {
  await manager.getByRole('button', { name: button }).click();
  await typeNewPassphrase(manager, PASSPHRASE);
  return downloadAfter(manager, 'Save file');
}

async function subjectAtShop(session: Session) {
  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  await answer(await askWithSelector(session, page, { requiredClaims: ['postalcode'] }), 'send');
  return decodeJwt((await outcomeOn(page)).token ?? '').sub;
}

test.beforeEach(({ manager }) => importFile(manager, fixture('three-cards.vcf')));

test('a backup brings everything to another browser, where the user is the same person', async ({
  session,
  manager,
  profile,
}) => {
  await importFile(manager, { name: 'Shops.csv', content: 'a.example,Note' });
  const subject = await subjectAtShop(session);
  await manager.getByRole('button', { name: 'Back up' }).click();
  const backup = await exportWith(manager, 'Make a backup');
  await manager.getByRole('link', { name: 'Cards', exact: true }).click();
  await expect(manager.getByTestId('card')).toHaveCount(3);
  await expect(manager.getByText('in no backup')).toBeHidden();
  expect(backup.content.includes('Sampletown')).toBe(false);

  const other = await launch({ profile: join(profile, 'other') });
  const there = await welcomeTab(other);
  await pickFile(there, backup);
  await there.getByTestId('import-password').fill('not the one');
  await there.getByTestId('import-confirm').click();
  await expect(there.getByTestId('import-error')).toHaveText('That is not the right passphrase.');
  await there.getByTestId('import-password').fill(PASSPHRASE);
  await there.getByRole('button', { name: 'Preview' }).click();
  await expect(there.getByRole('cell', { name: 'Will be added' })).toHaveCount(4);
  await expect(there.getByTestId('card')).toHaveCount(0);
  expect(await violationsOn(there)).toEqual([]);
  await confirmImport(there);

  await pickFile(there, backup);
  await there.getByTestId('import-password').fill(PASSPHRASE);
  await confirmImport(there);
  await expect(there.getByTestId('import-done')).toContainText('here already');
  await expect(there.getByTestId('card')).toHaveCount(3);
  expect(await subjectAtShop(other)).toBe(subject);
  const results = await showResults(other, enginePages.google, ['https://a.example/']);
  await expect.poll(() => notesOn(results)).toEqual([['Note']]);
  await other.context.close();
});

test('a card file carries the card’s identity and not its history; a vCard carries its values', async ({
  session,
  manager,
  profile,
}) => {
  const subject = await subjectAtShop(session);
  await manager.getByTestId('card').filter({ hasText: 'Home' }).click();
  const vcard = await downloadAfter(manager, 'Export vCard');
  expect(vcard.content.toString()).toContain(
    'ADR;TYPE=HOME:;;1 Sample Street;Sampletown;;AB1 2CD;UK\r\n',
  );
  const file = await exportWith(manager, 'Export card file');
  expect([vcard.name, file.name]).toEqual(['Home.vcf', 'Home.cardcase']);

  const other = await launch({ profile: join(profile, 'other') });
  const there = await welcomeTab(other);
  await pickFile(there, file);
  await there.getByTestId('import-password').fill(PASSPHRASE);
  await confirmImport(there);
  await there.getByTestId('card').click();
  await expect(there.getByText('None so far')).toBeVisible();
  expect(await subjectAtShop(other)).toBe(subject);
  await other.context.close();
});
