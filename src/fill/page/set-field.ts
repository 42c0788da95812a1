import type { Control } from './fields.ts';
import { plain } from './purposes.ts';

/** By what the options show before their values, since months may be numbered from 0. */
function optionFor(select: HTMLSelectElement, spellings: string[]): string | undefined {
  const options = [...select.options].filter(({ disabled }) => !disabled);
  const wanted = spellings.map(plain).filter(Boolean);
  const by = (side: 'text' | 'value'): HTMLOptionElement | undefined =>
    wanted.map((one) => options.find((option) => plain(option[side]) === one)).find(Boolean);
  return (by('text') ?? by('value'))?.value;
}

/** A date goes in as the placeholder shows it, such as DD.MM.YYYY. Nothing is ever cut to fit. */
function textFor(
  input: HTMLInputElement | HTMLTextAreaElement,
  spellings: string[],
): string | undefined {
  const [, year, month = '', day = ''] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(spellings[0] ?? '') ?? [];
  const layout = /(yyyy|jjjj|aaaa|mm|dd|tt|jj)(\W(yyyy|jjjj|aaaa|mm|dd|tt|jj)){2}/i.exec(
    input.placeholder,
  )?.[0];
  if (year && layout && input.type !== 'date') {
    return layout
      .replace(/\w{4}/, year)
      .replace(/mm/i, month)
      .replace(/[a-z]{2}/i, day);
  }
  return spellings.find(({ length }) => input.maxLength < 0 || length <= input.maxLength);
}

/**
 * React notes every value that the page's own scripts set, and ignores an event that brings no new
 * one. This world's setter goes past that, so the events count as the user's typing.
 */
export function setField(element: Control, spellings: string[]): void {
  const value = 'options' in element ? optionFor(element, spellings) : textFor(element, spellings);
  if (value === undefined || value === element.value) return;
  element.focus({ preventScroll: true });
  element.value = value;
  for (const type of ['input', 'change'])
    element.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  element.blur();
}
