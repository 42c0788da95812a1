/** A file brings only what it says. */
import type { Page } from 'playwright';
import { createPersonalCard } from '../../src/cards/personal/provider.ts';
import { sealFile, type SealedKind } from '../../src/sync/format/sealed-file.ts';
import { violationsOn } from '../support/axe.ts';
import { call } from '../support/call.ts';
import { expect, test } from '../support/test.ts';
import { confirmImport, pickFile } from '../../demo/browser/user.ts';

const PASSPHRASE = 'file passphrase';
const card = createPersonalCard({ name: 'Present', color: '#345', claims: {} }, 1);
const consent = { agreed: [], declined: [] };
const accessed = [{ origin: 'https://met.example', firstAt: 1, latestAt: 1, claims: [], consent }];
const app = { appId: 'a', name: 'Stowaway', sites: ['<all_urls>'], appJS: 'stow("away")' };
const everything = {
  createdAt: 1,
  cards: [
    { card, editedAt: 1, sharing: { policy: 'Never', accessList: ['open.example'], accessed } },
  ],
  scripts: [
    {
      id: crypto.randomUUID(),
      file: JSON.stringify({ ...app, entityParam: ['p:postal-code'] }),
      source: { kind: 'editor' },
      cardId: card.id,
      ...{ appEnabled: true, installedAt: 1, updatedAt: 1 },
    },
  ],
  pins: { 'https://pinned.example': 'AAAA' },
  settings: { idleMinutes: 7777 },
};

async function open(manager: Page, kind: SealedKind) {
  const file = await sealFile(kind, new Blob([JSON.stringify(everything)]), PASSPHRASE);
  await pickFile(manager, { name: 'a.cardcase', content: Buffer.from(await file.arrayBuffer()) });
  await manager.getByTestId('import-password').fill(PASSPHRASE);
}

test('a card file brings one card, and a backup shows all that it brings', async ({ manager }) => {
  const report = manager.getByTestId('import-done');
  await test.step('card file', async () => {
    await open(manager, 'card');
    await confirmImport(manager);
    await expect(report).toContainText(/1 card\..*Left out: .*policy.*apps.*pinned.*settings/);
    expect(await call(manager, 'apps.list')).toEqual([]);
    expect(await call(manager, 'pins.list')).toEqual([]);
    expect(await call(manager, 'vault.status')).toMatchObject({ idleMinutes: 15 });
    expect(await call(manager, 'sharing.get', { id: card.id })).toMatchObject({
      policy: 'EveryTime',
      accessList: [],
      holdings: [],
    });
    await expect(manager.getByText('in no backup')).toBeVisible();
  });

  await test.step('backup', async () => {
    await call(manager, 'vault.erase');
    await open(manager, 'backup');
    await expect(manager.getByTestId('import-confirm')).toBeEnabled();
    const review = manager.getByRole('region', { name: 'Review of Stowaway' });
    expect(await review.textContent()).toMatch(
      /“Present”.*every site.*postal-code.*stow\("away"\)/,
    );
    const named =
      /open\.example.*consent at https:\/\/met\.example.*Stowaway.*pinned\.example.*4 hours/;
    await expect(manager.getByRole('table')).toContainText(named);
    expect(await violationsOn(manager)).toEqual([]);
    await review.getByLabel('Turn it on').uncheck();
    await confirmImport(manager);
    await expect(report).toContainText(named);
    expect(await call(manager, 'apps.list')).toMatchObject([{ appEnabled: false }]);
    expect(await call(manager, 'vault.status')).toMatchObject({ idleMinutes: 240 });
  });

  await test.step('passwords and code', async () => {
    for (const [content, refusal] of [
      ['url,username,password\nhttps://bank.example,kim,sesame', 'saved passwords'],
      ['// ==UserScript==\n// ==/UserScript==\ndocument.title', 'program code'],
    ] as const) {
      await pickFile(manager, { name: 'export.txt', content });
      await expect(manager.getByTestId('import-error')).toContainText(refusal);
      await expect(manager.locator('body')).not.toContainText(/bank\.example|sesame/);
    }
  });
});
