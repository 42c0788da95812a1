/** A form field as plain data, so that it can be judged and given a value without a DOM. */

export interface Option {
  text: string;
  value: string;
}

/** Each text of a field is cut to this length. */
export const LONGEST_TEXT = 160;

/** Of the labels that a field of the user's own is looked for under. */
export const MOST_LABELS = 1000;

/** A number, since JSON cannot carry `Infinity`. */
export const NO_LIMIT = 1_000_000;

export interface Field {
  /** The same in every look at the page, for as long as the page keeps the element. */
  key: number;
  /** An input's type, or `select`, `textarea`, or `radio` for a whole group of radio buttons. */
  type: string;
  autocomplete: string;
  name: string;
  id: string;
  /** Other names that programs know it by: classes, test ids, a framework's bindings. */
  hooks: string;
  /** From a `<label>` or `aria-labelledby`. */
  label: string;
  /** From `aria-label` or `title`. */
  aria: string;
  placeholder: string;
  /** The closest text that is no other field's label. */
  nearby: string;
  /** The caption of the group that it is in. */
  legend: string;
  /** The last heading before it. */
  heading: string;
  /** A calling code, such as "+44", that the page shows beside it. */
  shownCode: string;
  /** `NO_LIMIT` where there is none. */
  maxLength: number;
  inputMode: string;
  /** Those that can be chosen. */
  options: Option[];
  /** Its text, or the value of the chosen option. Always empty for a password. */
  value: string;
  /** The place in `options` of the chosen one, or -1. */
  chosen: number;
  /** Whether the browser has seen the user change it. */
  touched: boolean;
  /** Disabled or read-only. */
  locked: boolean;
  /** The same number for all the fields of one form. */
  form: number;
  language: string;
}

/** A text box about which nothing is known. */
export const BLANK_FIELD: Field = {
  key: 0,
  type: 'text',
  autocomplete: '',
  name: '',
  id: '',
  hooks: '',
  label: '',
  aria: '',
  placeholder: '',
  nearby: '',
  legend: '',
  heading: '',
  shownCode: '',
  maxLength: NO_LIMIT,
  inputMode: '',
  options: [],
  value: '',
  chosen: -1,
  touched: false,
  locked: false,
  form: 0,
  language: '',
};

export function isChoice({ type }: Field): boolean {
  return type === 'select' || type === 'radio';
}

/** What the user would call the field. */
export function captionOf(field: Field): string {
  const { label, aria, nearby, placeholder, legend, name, id } = field;
  const caption = label || aria || nearby || placeholder || legend || name || id;
  return caption.replace(/^[\s*]+|[\s*:：]+$/g, '');
}
