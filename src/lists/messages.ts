import { listActions, rowActions, type Note } from '../core/list-row.ts';
import { destination, file, from, id } from '../platform/messages/define.ts';
import type { Root } from './index/layout.ts';
import { markActions, scopes, type MarkMenu } from './marks.ts';
import { columnRoles } from './format/choices.ts';
import type { ListApp } from './list.ts';
import type { ListPreview } from './load.ts';
import type { RowPage } from './rows.ts';
import * as v from 'valibot';
import type { SiteNote } from './personal.ts';

export interface ListFilePreview extends ListPreview {
  kind: 'list';
  name: string;
  /** The address that its rows come from, if they come from the web. */
  address?: string;
  /** The list that was imported from a file of the same name, or from the same address. */
  earlier?: ListApp;
}

const row = v.strictObject({
  site: v.string(),
  phone: v.string(),
  note: v.string(),
  link: v.string(),
  color: v.string(),
  action: v.optional(v.picklist(rowActions)),
});
const action = v.picklist(listActions);
const columns = v.record(v.picklist(columnRoles), v.string());
const destinations = v.pipe(v.array(destination), v.maxLength(2000));

export const noteMessages = {
  /** For a page that finds no index. */
  'notes.root': from('content', {}).replies<Root>(),
  /** Puts `page/extras/` into the page. */
  'notes.extras': from('content', {}).replies(),
  /** For lists that the index lacks, or all without `ids`. `damaged` names parts that could not be read. */
  'notes.lookup': from('content', {
    destinations,
    ids: v.optional(v.array(id)),
    damaged: v.optional(id),
  }).replies<Note[][]>(),
  'notes.askService': from('content', { id, destinations }).replies<Note[][]>(),
  'notes.isLayoutUnrecognised': from('extension', { tabId: v.number() }).replies<boolean>(),
};

export const markMessages = {
  /** Also puts the menu's script into the page. */
  'marks.menu': from('content', { destination }).replies<MarkMenu>(),
  'marks.choose': from('content', {
    destination,
    scope: v.picklist(scopes),
    action: v.picklist(markActions),
  }).replies(),
  'marks.undo': from('content', { id }).replies(),
  'marks.note': from('extension', { id }).replies<SiteNote>(),
  'marks.setNote': from('extension', { id, note: v.string() }).replies(),
};

export const listMessages = {
  'lists.rows': from('extension', {
    id,
    query: v.string(),
    from: v.optional(v.string()),
  }).replies<RowPage>(),
  'lists.export': from('extension', { id, from: v.string() }).replies<{
    csv: string;
    next?: string;
  }>(),
  'lists.changeRow': from('extension', {
    id,
    remove: v.optional(row),
    add: v.optional(row),
  }).replies(),
  /** From the stored lists that are on, but for the user's own note on the whole site. */
  'lists.notesAt': from('extension', { url: v.string() }).replies<Note[]>(),
  'lists.setAction': from('extension', { id, action }).replies(),
  'lists.siteNote': from('extension', { host: v.string() }).replies<SiteNote>(),
  'lists.setSiteNote': from('extension', { host: v.string(), note: v.string() }).replies(),
  /** Runs as a job under the list's id. A failure shows in the list's status. */
  'lists.refresh': from('extension', { id }).replies(),
  'lists.addService': from('extension', { name: v.string(), url: v.string() }).replies(),
};

export const listFileMessages = {
  /** The preview again, with these columns. It may have no rows. */
  'import.listColumns': from('extension', { job: id, file, columns }).replies<ListPreview>(),
  'import.list': from('extension', {
    job: id,
    file,
    name: v.string(),
    replaces: v.optional(id),
    /** How often to fetch a list that comes from the web. */
    hours: v.picklist([1, 24, 168]),
    action: v.optional(action),
    columns: v.optional(columns),
  }).replies<number>(),
};

type Rows = typeof noteMessages &
  typeof markMessages &
  typeof listMessages &
  typeof listFileMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../platform/messages/files.ts' {
  interface Previews {
    list: ListFilePreview;
  }
}
