import { expect, test } from 'vitest';
import { openDatabase } from './database.ts';
import { migrations, type Migration } from './migrations.ts';

async function stored() {
  const name = crypto.randomUUID();
  const database = await openDatabase(name);
  await database.put('settings', 'kept', 'key');
  database.close();
  return name;
}

const append =
  (suffix: string): Migration =>
  async (_, transaction) => {
    const settings = transaction.objectStore('settings');
    await settings.put(`${String(await settings.get('key'))} ${suffix}`, 'key');
  };

test('runs the steps that a database lacks, in order', async () => {
  const database = await openDatabase(await stored(), [...migrations, append('a'), append('b')]);
  expect(database.version).toBe(migrations.length + 2);
  expect(await database.get('settings', 'key')).toBe('kept a b');
});

test('a step that fails leaves the old version whole', async () => {
  const name = await stored();
  const fail = () => Promise.reject(new Error('bad step'));
  await expect(openDatabase(name, [...migrations, append('a'), fail])).rejects.toThrow('bad step');
  expect(await (await openDatabase(name)).get('settings', 'key')).toBe('kept');
});

test('a database from a newer version is refused and left untouched', async () => {
  const name = await stored();
  const newer = [...migrations, append('a')];
  (await openDatabase(name, newer)).close();
  await expect(openDatabase(name)).rejects.toMatchObject({ code: 'newer-database' });
  expect(await (await openDatabase(name, newer)).get('settings', 'key')).toBe('kept a');
});
