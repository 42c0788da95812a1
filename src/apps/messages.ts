/** The rows of the table that concern script apps. */
import * as v from 'valibot';
import type { Pair } from '../core/app-file/app-file.ts';
import { destination, from, id } from '../platform/messages/define.ts';
import type { CardOffer } from './granted.ts';
import type { AppReview } from './install.ts';
import type { AppResponse } from './network.ts';

export interface AppPreview extends AppReview {
  kind: 'app';
  codePage?: string;
}

export interface LogLine {
  at: number;
  level: 'info' | 'error';
  text: string;
  /** The host that the app ran at, or the name of the lifecycle handler. */
  where: string;
}

export interface ScriptsStatus {
  /** Whether an app is on and cannot run, because the browser does not allow user scripts. */
  blocked: boolean;
  /** The latest error in each app's log, by the app's id. */
  errors: Record<string, LogLine>;
}

const names = v.pipe(v.array(v.string()), v.maxLength(2000));
const pairs = v.array(v.tuple([v.string(), v.unknown()]));

const scriptSource = v.variant('kind', [
  v.strictObject({ kind: v.literal('file'), fileName: v.string() }),
  v.strictObject({ kind: v.literal('web'), url: v.string() }),
  v.strictObject({ kind: v.literal('editor') }),
]);

const reviewed = v.strictObject({
  text: v.string(),
  source: scriptSource,
  serviceURL: v.optional(v.string()),
  eventHandlerURL: v.optional(v.string()),
  replaces: v.optional(v.number()),
});

/** About apps, from the popup and the manager. */
export const scriptMessages = {
  'scripts.status': from('extension', {}).replies<ScriptsStatus>(),
  /** Opens the browser's page with the switch that allows user scripts. */
  'scripts.showSwitch': from('extension', {}).replies(),
  /** Reviews what was written in the editor. */
  'scripts.review': from('extension', { text: v.string() }).replies<AppReview>(),
  /** Fetches the app again from where it came, and stores nothing. */
  'scripts.reviewUpdate': from('extension', { job: id, id }).replies<AppReview>(),
  'scripts.install': from('extension', {
    reviewed,
    on: v.boolean(),
    cardId: v.optional(id),
  }).replies<string>(),
  'scripts.cardOffers': from('extension', { names }).replies<CardOffer[]>(),
  'scripts.setCard': from('extension', { id, cardId: v.optional(id) }).replies(),
  /** The app as a file, for the editor. */
  'scripts.file': from('extension', { id }).replies<string>(),
  'scripts.export': from('extension', { id, withData: v.boolean() }).replies<string>(),
  'scripts.data': from('extension', { id }).replies<Pair[]>(),
  /** Replaces what the app has stored: with nothing to erase it, with the old data to undo that. */
  'scripts.setData': from('extension', {
    id,
    pairs,
  }).replies(),
  'scripts.log': from('extension', { id }).replies<LogLine[]>(),
  'scripts.clearLog': from('extension', { id }).replies(),
};

/** From apps. The gate tells the handler which app it is. */
export const appMessages = {
  /** Has the worker inject the app, as it is now, into the sender's page. */
  'app.wake': from('app', {}).replies(),
  'app.start': from('app', {}).replies<{ granted: Pair[]; datasets: Pair[] }>(),
  'app.log': from('app', { level: v.picklist(['info', 'error']), text: v.string() }).replies(),
  'app.fetch': from('app', {
    url: v.string(),
    method: v.string(),
    headers: v.array(v.tuple([v.string(), v.string()])),
    body: v.optional(v.string()),
  }).replies<AppResponse>(),
  'app.askService': from('app', {
    service: v.string(),
    questions: v.pipe(v.record(v.string(), destination), v.maxEntries(2000)),
  }).replies<Record<string, unknown>>(),
  'app.getAttributes': from('app', { names: v.optional(names) }).replies<{
    own: Pair[];
    granted: Pair[];
  }>(),
  'app.setAttributes': from('app', { pairs }).replies(),
  'app.deleteAttributes': from('app', { names }).replies(),
  'app.getSuggestions': from('app', { name: v.string() }).replies<string[]>(),
};

type Rows = typeof scriptMessages & typeof appMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../platform/messages/files.ts' {
  interface Previews {
    app: AppPreview;
  }
}
