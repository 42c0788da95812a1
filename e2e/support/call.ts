import type { Page } from 'playwright';

/** Sends a message from an extension page, and gives the value that comes back. */
export async function call<Value>(page: Page, name: string, payload: object = {}): Promise<Value> {
  const outcome = await page.evaluate<{ ok: boolean; value: Value; message: string }>(
    `chrome.runtime.sendMessage(${JSON.stringify({ name, payload })})`,
  );
  if (!outcome.ok) throw new Error(outcome.message);
  return outcome.value;
}
