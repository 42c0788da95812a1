/** The worker's side of `hbx`: an app's own attributes, and those of its card that it was granted. */
import { CardcaseError } from '../core/errors.ts';
import { claimsNamed, localName } from '../core/persona.ts';
import type { HbxFunction, Pair } from '../core/app-file/app-file.ts';
import { valuesByName } from '../core/app-file/write.ts';
import { checkDepth } from '../core/json.ts';
import type { ScriptApp } from './app.ts';
import { readGranted } from './granted.ts';
import type { ScriptStores } from './stores.ts';

export interface Caller {
  app: ScriptApp;
  /** Absent where it gets no card's values: in a lifecycle handler, and in a private window. */
  origin?: string;
}

function checkEnabled({ app }: Caller, name: HbxFunction): void {
  if (!app.hbxFunctionsEnabled.includes(name)) {
    throw new CardcaseError('not-allowed', `${name} is not in this app’s hbxFunctionsEnabled.`);
  }
}

/** An attribute can be asked for by any name that it has. */
function grantsOf({ entityParam }: ScriptApp, asked: string): string[] {
  return entityParam.filter(
    (name) =>
      [name, localName(name)].includes(asked) || claimsNamed(name)[0] === claimsNamed(asked)[0],
  );
}

async function cardValues(stores: ScriptStores, caller: Caller, names: string[]): Promise<Pair[]> {
  const { app, origin } = caller;
  if (origin === undefined) return [];
  const wanted = new Set(names.flatMap((name) => grantsOf(app, name)));
  const values = await readGranted(stores, app, origin, [...wanted]);
  return names.flatMap((asked) => {
    const grants = grantsOf(app, asked);
    const byUri = new Map(
      values.filter(({ name }) => grants.includes(name)).map(({ uri, value }) => [uri, value]),
    );
    return [...byUri.values()].map((value): Pair => [asked, value]);
  });
}

/** With no names, all of them. The app's own value of a name stands before the card's. */
export async function getAttributes(
  stores: ScriptStores,
  caller: Caller,
  names?: string[],
): Promise<{ own: Pair[]; granted: Pair[] }> {
  checkEnabled(caller, 'getExAttributes');
  const own = await stores.appData.get(caller.app.id);
  const others = [...new Set(names ?? caller.app.entityParam)].filter((name) => !own.has(name));
  const granted = [...valuesByName(await cardValues(stores, caller, others))];
  return {
    own: [...own].filter(([name]) => names?.includes(name) ?? true),
    granted: granted.map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  };
}

export async function setAttributes(
  { appData }: ScriptStores,
  caller: Caller,
  pairs: Pair[],
): Promise<void> {
  checkEnabled(caller, 'setExAttributes');
  checkDepth(JSON.stringify(pairs));
  await appData.change(caller.app.id, (attributes) => {
    for (const [name, value] of pairs) attributes.set(name, value);
  });
}

export async function deleteAttributes(
  { appData }: ScriptStores,
  caller: Caller,
  names: string[],
): Promise<void> {
  checkEnabled(caller, 'delExAttributes');
  await appData.change(caller.app.id, (attributes) => {
    for (const name of names) attributes.delete(name);
  });
}

/** The texts that could go into a field for this attribute. */
export async function getSuggestions(
  stores: ScriptStores,
  caller: Caller,
  name: string,
): Promise<string[]> {
  checkEnabled(caller, 'getSuggestions');
  const own = (await stores.appData.get(caller.app.id)).get(name);
  const granted = (await cardValues(stores, caller, [name])).map(([, value]) => value);
  const texts = [own, granted]
    .flat()
    .flatMap((value) => (typeof value === 'string' || typeof value === 'number' ? `${value}` : []));
  return [...new Set(texts)];
}
