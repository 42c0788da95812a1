/** Which property of a vCard stands for a claim. Reading and editing must agree on it. */
import { byRank, phoneKindOf } from '../contact.ts';
import type { PhoneKind } from '../person.ts';
import type { Property } from './properties.ts';

export function hasValue({ raw }: Property): boolean {
  return /[^\s;]/.test(raw);
}

/** Those with a value, the preferred one first. */
export function allOf(properties: Property[], name: string): Property[] {
  return byRank(properties.filter((one) => one.name === name && hasValue(one)));
}

/** Nothing for a fax or a pager. */
export function phoneKind({ types, label }: Property): PhoneKind | undefined {
  const has = (...names: string[]): boolean => names.some((name) => types.includes(name));
  if (has('fax', 'pager')) return undefined;
  if (has('cell', 'mobile', 'iphone')) return 'mobilephone';
  if (has('home')) return 'homephone';
  const words = has('voice') ? '' : bareLabel(label?.raw ?? '');
  return /fax$|^pager$/i.test(words) ? undefined : phoneKindOf(words);
}

/** Apple wraps the labels that it translates. */
export function bareLabel(text: string): string {
  return text.trim().replace(/^_\$!<(.*)>!\$_$/, '$1');
}

export function firstOf(
  properties: Property[],
  name: string,
  phone?: PhoneKind,
): Property | undefined {
  return allOf(properties, name).find((one) => !phone || phoneKind(one) === phone);
}
