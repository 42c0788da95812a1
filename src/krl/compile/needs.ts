/** What the compiler learns about a ruleset as it goes through it. */
import { libraries, type LibraryName } from '../../apps/libraries/catalog.ts';
import type { Expression } from '../ast.ts';
import { modules } from '../catalog.ts';

export interface Needs {
  /** The rule or global that is being compiled. */
  user: string;
  /** What cannot work, each with its users. */
  faults: Map<string, Set<string>>;
  libraries: Set<LibraryName>;
  /** Each name that anything declares, with the values that it is given. */
  declared: Map<string, Expression[]>;
  /** Names that are called, or used as actions, and so must be declared. */
  called: { name: string; kind: 'function' | 'action'; user: string }[];
  datasources: Set<string>;
  /** The expressions that give the address of a request. */
  addresses: Expression[];
  /** The expressions that give the permissions of a `facebook:authorize`. */
  scopes: Expression[];
  /** Every string that starts with an address. */
  links: string[];
  /** By the built-in that uses them: the entity and app variables. */
  variables: Map<string, Set<string>>;
  usesHost: boolean;
}

export function createNeeds(): Needs {
  return {
    user: 'meta',
    faults: new Map(),
    libraries: new Set(),
    declared: new Map(),
    called: [],
    datasources: new Set(),
    addresses: [],
    scopes: [],
    links: [],
    variables: new Map(),
    usesHost: false,
  };
}

export function addTo<Item>(map: Map<string, Set<Item>>, key: string, item: Item): void {
  map.set(key, (map.get(key) ?? new Set<Item>()).add(item));
}

export function declare({ declared }: Needs, name: string, value?: Expression): string {
  const values = declared.get(name) ?? [];
  if (value) values.push(value);
  declared.set(name, values);
  return JSON.stringify(name);
}

/** Notes a fault for the preview, and gives the code that throws it. */
export function fault(needs: Needs, message: string): string {
  addTo(needs.faults, message, needs.user);
  return `k.fail(${JSON.stringify(message)})`;
}

export function lacking(needs: Needs, what: string): string {
  return fault(needs, `Cardcase lacks ${what}`);
}

/** Whether `module:name` exists. A library that has it is noted as needed. */
export function provides(needs: Needs, module: string, name: string): boolean {
  const all: Record<string, readonly string[]> = { ...modules, ...libraries };
  if (module === 'datasource') return needs.datasources.has(name);
  if (!Object.hasOwn(all, module) || !all[module]?.includes(name)) return module === 'keys';
  if (module in libraries) needs.libraries.add(module as LibraryName);
  needs.usesHost ||= module === 'meta' && name.startsWith('host');
  return true;
}
