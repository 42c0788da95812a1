/** Apps' logs. They are in memory only, since an app may write anything to them. */
import browser from 'webextension-polyfill';
import { limits } from '../../core/limits.ts';
import { createQueue } from '../../core/queue.ts';
import { excerpt } from '../../core/words.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { LogLine } from '../messages.ts';
import type { AppSender } from './sender.ts';

const inTurn = createQueue();
/** All logs together stay well inside session storage, which open requests need too. */
const LOG_CHARS = 30_000;

const keyOf = (id: string): string => `log ${id}`;

/** Oldest first. */
export async function readLog(id: string): Promise<LogLine[]> {
  return ((await browser.storage.session.get(keyOf(id)))[keyOf(id)] ?? []) as LogLine[];
}

export function writeLog(id: string, line: Omit<LogLine, 'at'>): Promise<void> {
  return inTurn(async () => {
    const text = excerpt(line.text, limits.logLineChars);
    const lines = [...(await readLog(id)), { ...line, text, at: Date.now() }].slice(
      -limits.logLines,
    );
    while (JSON.stringify(lines).length > LOG_CHARS) lines.shift();
    await browser.storage.session.set({ [keyOf(id)]: lines });
    announce('status');
  });
}

/** Nothing from a private window is logged. */
export async function logFor(
  { app, page, event, isPrivate }: AppSender,
  level: LogLine['level'],
  text: string,
): Promise<void> {
  if (isPrivate) return;
  await writeLog(app.id, {
    level,
    text,
    where: page ? new URL(page.origin).host : (event ?? 'Cardcase'),
  });
}

export function clearLog(id: string): Promise<void> {
  return inTurn(() => browser.storage.session.remove(keyOf(id)).then(() => announce('status')));
}
