/** What a release has stored, as files that every later release is tested against. */
import { createRelyingParty } from 'cardcase/relying-party';
import { decodeJwt } from 'jose';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import { answer } from '../../demo/browser/user.ts';
import type { SharingView, WalletView } from '../../src/cards/messages.ts';
import { SAML_TOKEN_TYPES } from '../../src/core/claims.ts';
import type { App } from '../../src/platform/installed.ts';
import { ASKING_PAGE, askWithSelector, outcomeOn } from './asking.ts';
import { call } from './call.ts';
import { showPage, stopWorker } from './pages.ts';

export const STORED = fileURLToPath(new URL('../fixtures/stored/', import.meta.url));
export const STORED_PASSPHRASE = 'stored for the tests';

const SHOP = 'https://shop.example';
const DONE =
  'const done = (request) => new Promise((resolve) => { request.onsuccess = () => resolve(request.result); });';

/** The whole database as JSON, with the vault's header in it, from where it is moved on loading. */
export function dumpDatabase(page: Page): Promise<string> {
  return page.evaluate(`(async () => {
    ${DONE}
    const database = await done(indexedDB.open('cardcase'));
    const stores = [];
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      stores.push({ name, keyPath: store.keyPath, keys: await done(store.getAllKeys()), values: await done(store.getAll()) });
    }
    const vault = stores.find(({ name }) => name === 'vault');
    const file = await caches.match('https://cardcase.invalid/header');
    const { check, ...header } = JSON.parse(await (await file.blob()).slice(32).text());
    vault.keys = ['header'];
    vault.values = [{ ...header, check: { id: check.id, iv: { $bytes: check.iv }, data: { $buffer: check.data } } }];
    return JSON.stringify({ version: database.version, stores }, (_, value) =>
      value instanceof ArrayBuffer ? { $buffer: new Uint8Array(value).toBase64() } : value instanceof Uint8Array ? { $bytes: value.toBase64() } : value);
  })()`);
}

/** Puts it in the place of the profile's own, at the version that it had. */
export async function loadDatabase(
  { extension }: Session,
  page: Page,
  dump: string,
): Promise<void> {
  await page.goto(`${extension}/icons/icon.svg`);
  await stopWorker(page);
  await page.evaluate(`(async () => {
    ${DONE}
    const { version, stores } = JSON.parse(${JSON.stringify(dump)}, (_, value) =>
      value?.$buffer ? Uint8Array.fromBase64(value.$buffer).buffer : value?.$bytes ? Uint8Array.fromBase64(value.$bytes) : value);
    await done(indexedDB.deleteDatabase('cardcase'));
    const opening = indexedDB.open('cardcase', version);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, keys, values } of stores) {
        const store = opening.result.createObjectStore(name, { keyPath });
        values.forEach((value, index) => store.put(value, keyPath ? undefined : keys[index]));
      }
    };
    (await done(opening)).close();
  })()`);
}

/** Who the card named Shopping is at a shop, in each type of token. */
export async function identities(session: Session): Promise<unknown[]> {
  const page = await showPage(session, SHOP, ASKING_PAGE);
  const tokens: string[] = [];
  for (const tokenType of [undefined, SAML_TOKEN_TYPES[0]]) {
    const selector = await askWithSelector(session, page, {
      requiredClaims: ['givenname', 'privatepersonalidentifier'],
      tokenType,
    });
    await selector.getByTestId('selector-card').filter({ hasText: 'Shopping' }).click();
    await answer(selector, 'send');
    tokens.push((await outcomeOn(page)).token ?? '');
  }
  const { sub, claims } = decodeJwt(tokens[0] ?? '');
  return [{ sub, claims }, await createRelyingParty({ origin: SHOP }).verifySaml(tokens[1] ?? '')];
}

/** What the user has, in terms that do not depend on how it is stored. */
export async function possessions(manager: Page): Promise<object> {
  const cards = [];
  for (const card of (await call<WalletView>(manager, 'cards.list', { query: '', most: 99 }))
    .cards) {
    const { id, name, color, issuer, claims, remoteClaims, context } = card;
    const { policy, accessList, holdings } = await call<SharingView>(manager, 'sharing.get', {
      id,
    });
    const history = holdings.map((one) => [one.origin, one.firstAt, one.claims]);
    cards.push({
      name,
      color,
      issuer,
      claims,
      remoteClaims,
      uri: context?.uri,
      policy,
      accessList,
      history,
    });
  }
  const apps = [];
  for (const { id, name, serviceType, appEnabled } of await call<App[]>(manager, 'apps.list')) {
    const content: unknown =
      serviceType === 'list'
        ? await call(manager, 'lists.export', { id, from: '' })
        : JSON.parse(await call(manager, 'scripts.export', { id, withData: true }));
    apps.push({ name, appEnabled, content });
  }
  return JSON.parse(
    JSON.stringify({ cards, apps, pins: await call(manager, 'pins.list') }),
  ) as object;
}
