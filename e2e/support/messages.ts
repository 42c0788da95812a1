import { readdirSync } from 'node:fs';
import type { Message, SenderKind } from '../../src/platform/messages/define.ts';
import type { GenericSchema } from 'valibot';

type Rows = Record<string, Message<SenderKind, GenericSchema, unknown>>;

const SOURCE = new URL('../../src/', import.meta.url);

/** Every feature's rows of the message table, found by their files so that none is missed. */
export async function allMessages(): Promise<Rows> {
  const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /^(\w+\/[\w-]*messages|platform\/messages\/\w+)\.ts$/.test(file),
  );
  const rows: Rows = {};
  for (const file of files.sort()) {
    const exported = (await import(new URL(file, SOURCE).href)) as Record<string, Rows>;
    for (const [name, table] of Object.entries(exported)) {
      if (name.endsWith('Messages')) Object.assign(rows, table);
    }
  }
  return rows;
}
