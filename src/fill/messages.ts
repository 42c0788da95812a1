import * as v from 'valibot';
import type { Progress } from '../cards/asking-messages.ts';
import type { SelectorView } from '../cards/channels.ts';
import { claims, from, id } from '../platform/messages/define.ts';
import type { FillAsking, FillChoices } from './asking.ts';
import type { ButtonChoices } from './button-rules.ts';
import { DETAIL_KEYS } from './details.ts';
import { LONGEST_TEXT, MOST_LABELS } from './field.ts';
import type { FillReport } from './fill.ts';

const keys = v.pipe(v.array(v.picklist(DETAIL_KEYS)), v.maxLength(DETAIL_KEYS.length));
const labels = v.pipe(
  v.array(v.pipe(v.string(), v.maxLength(LONGEST_TEXT))),
  v.maxLength(MOST_LABELS),
);
const wanted = v.strictObject({
  keys: v.pipe(v.array(keys), v.maxLength(2 * DETAIL_KEYS.length)),
  mayFollow: keys,
  labels,
  unknown: labels,
});

/** A form that the popup shows. The popup holds this, so nothing is left behind when it closes. */
const form = v.strictObject({
  ticket: id,
  frame: v.strictObject({
    tabId: v.number(),
    frameId: v.number(),
    documentId: v.optional(v.string()),
  }),
  site: v.strictObject({
    origin: v.string(),
    page: v.optional(v.string()),
    embeddedIn: v.optional(v.string()),
    isPrivate: v.optional(v.literal(true)),
  }),
  wanted,
});

export type PopupForm = v.InferOutput<typeof form>;

/** `claims` are the values that the user saw and agreed to. */
const decision = { cardId: id, claims, picks: v.record(v.string(), v.string()) };
const tab = { tabId: v.number() };

export const fillMessages = {
  /** The button at a field was pressed. */
  'fill.start': from('content', {}).replies(),
  'request.openFill': from('content', {
    ticket: id,
    gesture: v.boolean(),
    wanted,
    mayBeSilent: v.boolean(),
  }).replies<Progress>(),
  'fill.send': from('extension', { id, ...decision }).replies(),

  'fill.look': from('extension', tab).replies<PopupForm>(),
  /** A frame's answer to `fill.look`, as a message so that the browser says who it is. */
  'fill.describe': from('content', { ticket: id, wanted }).replies(),
  'fill.view': from('extension', { form, query: v.string() }).replies<SelectorView<'fill'>>(),
  'fill.write': from('extension', { form, ...decision }).replies(),
  /** Of the tab's last fill, while that can be undone. */
  'fill.report': from('extension', tab).replies<FillReport | undefined>(),
  'fill.undo': from('extension', tab).replies(),
};

export const buttonMessages = {
  'fill.button': from('extension', {}).replies<ButtonChoices>(),
  /** With no origin, everywhere. */
  'fill.setButton': from('extension', {
    origin: v.optional(v.string()),
    on: v.boolean(),
  }).replies(),
};

type Rows = typeof fillMessages & typeof buttonMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../cards/channels.ts' {
  interface Channels {
    fill: Terms<'fill', FillAsking, FillChoices>;
  }
}
