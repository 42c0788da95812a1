/** The rows of the table of messages for the user's engine definitions. */
import { file, from, id } from '../platform/messages/define.ts';
import type { Definition, EngineSet } from './definitions.ts';
import * as v from 'valibot';

export interface EnginesPreview {
  kind: 'engines';
  codePage?: undefined;
  name: string;
  definitions: Definition[];
  subscribes: boolean;
  /** Whether definitions from the same file name or address are here. */
  replaces: boolean;
}

const set = v.string();

/** The new hosts that the user was shown. Definitions that add any other are refused. */
const hosts = v.array(v.string());

export const engineMessages = {
  'import.engines': from('extension', { job: id, file, hosts }).replies(),
  'engines.list': from('extension', {}).replies<EngineSet[]>(),
  'engines.addSearxng': from('extension', { address: v.string() }).replies(),
  'engines.switch': from('extension', { set, on: v.boolean() }).replies(),
  'engines.refresh': from('extension', { set }).replies(),
  'engines.acceptUpdate': from('extension', { set, hosts }).replies(),
  'engines.remove': from('extension', { set }).replies(),
  /** Undoes a removal. */
  'engines.putBack': from('extension', { removed: v.unknown() }).replies(),
};

type Rows = typeof engineMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../platform/messages/files.ts' {
  interface Previews {
    engines: EnginesPreview;
  }
}
