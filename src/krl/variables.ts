/** A ruleset's entity and app variables. They are attributes of its context, named `ent:x` and `app:x`. */
import type { Pair } from '../core/app-file/app-file.ts';
import { checkDepth } from '../core/json.ts';
import { applyChange, type Change } from './runtime/changes.ts';
import type { AppData } from '../apps/app-data.ts';

const isVariable = (name: string): boolean => /^(ent|app):/.test(name);

export async function loadVariables(appData: AppData, id: string): Promise<Pair[]> {
  return [...(await appData.get(id))].filter(([name]) => isVariable(name));
}

export function changeVariables(appData: AppData, id: string, changes: Change[]): Promise<void> {
  return appData.change(id, (attributes) => {
    for (const change of changes) if (isVariable(change.name)) applyChange(attributes, change);
    // As deep as in an app file, or a backup of them could not be read.
    checkDepth(JSON.stringify([[...attributes]]));
  });
}
