import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { call } from '../support/call.ts';
import {
  identities,
  loadDatabase,
  possessions,
  STORED,
  STORED_PASSPHRASE,
} from '../support/stored.ts';
import { expect, test } from '../support/test.ts';
import { confirmImport, openManager, pickFile } from '../../demo/browser/user.ts';

for (const version of readdirSync(STORED)) {
  const read = (name: string) => readFileSync(join(STORED, version, name), 'utf8');
  const expected = JSON.parse(read('expected.json')) as {
    possessions: Record<string, unknown>;
    identities: unknown[];
  };

  async function restore(manager: Page, name: string) {
    await pickFile(manager, join(STORED, version, name));
    await manager.getByTestId('import-password').fill(STORED_PASSPHRASE);
    await confirmImport(manager);
  }

  test(`the database of format ${version} opens whole`, async ({ session, manager: first }) => {
    await loadDatabase(session, first, read('database.json'));
    const manager = await openManager(session);
    await call(manager, 'vault.unlock', { passphrase: STORED_PASSPHRASE });
    expect(await possessions(manager)).toMatchObject(expected.possessions);
    expect(await identities(session)).toMatchObject(expected.identities);
  });

  test(`the card file and the backup of format ${version} open whole`, async ({
    session,
    manager,
  }) => {
    await restore(manager, 'card.cardcase');
    expect(await identities(session)).toMatchObject(expected.identities);
    await call(manager, 'vault.erase');
    await restore(manager, 'backup.cardcase');
    expect(await possessions(manager)).toMatchObject(expected.possessions);
  });
}
