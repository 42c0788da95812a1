import type { Page } from 'playwright';
import { stopWorker } from './pages.ts';

/** Evaluates `work` in an extension page, with `store` open and `done` to await its requests. */
export function inStore<T>(page: Page, name: string, work: string): Promise<T> {
  return page.evaluate<T>(`(async () => {
    const done = (request) => new Promise((resolve) => { request.onsuccess = () => resolve(request.result); });
    const store = (await done(indexedDB.open('cardcase'))).transaction('${name}', 'readwrite').objectStore('${name}');
    return ${work};
  })()`);
}

/** Changes a store's first record behind the worker's back, and stops the worker so that it notices. */
export async function tamper(page: Page, name: string, change: string): Promise<void> {
  await inStore(page, name, `done(store.put({ ...(await done(store.getAll()))[0], ${change} }))`);
  await stopWorker(page);
}
