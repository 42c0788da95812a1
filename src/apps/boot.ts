/** What the worker and the code beside an app know of each other. */
import type { Pair } from '../core/app-file/app-file.ts';
import type { AppSites } from '../core/app-sites.ts';
import type { NameFrom, PayloadOf, ReplyOf } from '../platform/messages/table.ts';

export interface Whereabouts extends AppSites {
  secret: string;
}

export interface Program {
  appId: string;
  name: string;
  params: Pair[];
  datasets: Pair[];
  /** In the order in which they are set up. */
  parts: string[];
  /** The social graph's base address. */
  graphURL?: string;
}

export interface Boot extends Whereabouts, Program {
  appJS: string;
  /** Whether it has card values or fetched datasets, which only the worker can give it. */
  asksFirst: boolean;
}

export const lifecycleEvents = [
  'onImport',
  'onDelete',
  'onEnable',
  'onDisable',
  'onExport',
] as const;

export type LifecycleEvent = (typeof lifecycleEvents)[number];

/** For code that runs at no site: a lifecycle handler, or a ruleset in the console. */
export interface SandboxBoot extends Program {
  /** The body of an async function. */
  code: string;
  partScripts: string[];
}

/** Sends a message as this app. It rejects with an error that has the failure's `code`. */
export type Call = <Name extends NameFrom<'app'>>(
  name: Name,
  payload: PayloadOf<Name>,
) => Promise<ReplyOf<Name>>;
