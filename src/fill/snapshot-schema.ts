/** A snapshot comes from a page's process, so the worker checks it before the engine reads it. */
import * as v from 'valibot';
import { LONGEST_TEXT } from './field.ts';
import type { Snapshot } from './port.ts';

const text = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));
const integer = v.pipe(v.number(), v.integer());

const field = v.object({
  key: integer,
  type: text,
  autocomplete: text,
  name: text,
  id: text,
  hooks: text,
  label: text,
  aria: text,
  placeholder: text,
  nearby: text,
  legend: text,
  heading: text,
  shownCode: text,
  maxLength: integer,
  inputMode: text,
  options: v.array(v.object({ text, value: text })),
  value: text,
  chosen: integer,
  touched: v.boolean(),
  locked: v.boolean(),
  form: integer,
  language: text,
});

export const snapshotSchema: v.GenericSchema<Snapshot> = v.object({
  fields: v.array(field),
  focus: v.optional(integer),
  isFocusElsewhere: v.boolean(),
});
