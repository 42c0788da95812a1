/**
 * Thunderbird and Outlook translate their headers but keep their order. The numbers in some of the
 * names show the layout in any language.
 */
import { meaningOf } from './headers.ts';

const address = (place: string, ...lines: string[]): string[] =>
  ['Street', ...lines, 'City', 'State', 'Postal Code', 'Country'].map((part) => `${place} ${part}`);

const THUNDERBIRD = [
  ...['First Name', 'Last Name', 'Display Name', 'Nickname', 'Primary Email', 'Secondary Email'],
  ...['Screen Name', 'Work Phone', 'Home Phone', 'Fax', 'Pager', 'Mobile'],
  ...address('Home', 'Street 2'),
  ...address('Work', 'Street 2'),
  ...['Job Title', 'Department', 'Organization', 'Web Page 1', 'Web Page 2'],
  ...['Birth Year', 'Birth Month', 'Birth Day'],
  ...['Custom 1', 'Custom 2', 'Custom 3', 'Custom 4', 'Notes'],
];

/** The columns after these are sorted by their translated names. An empty name keeps the file's. */
const OUTLOOK = [
  ...['Title', 'First Name', 'Middle Name', 'Last Name', 'Suffix'],
  ...['Company', 'Department', 'Job Title'],
  ...['Work', 'Home', 'Other'].flatMap((place) => address(place, 'Street 2', 'Street 3')),
  ...['', 'Fax', 'Work Phone', 'Work Phone 2', '', 'Car Phone', 'Company Main Phone', 'Fax'],
  ...['Home Phone', 'Home Phone 2', '', 'Mobile', 'Fax', 'Other Phone', 'Pager', 'Primary Phone'],
];

/** Older versions have no screen name. */
const LAYOUTS = [THUNDERBIRD, THUNDERBIRD.toSpliced(6, 1), OUTLOOK];

function fits(layout: string[], header: string[]): boolean {
  if (header.length < layout.length) return false;
  return layout.every((name, index) => {
    const digits = header[index]?.normalize('NFKC').replace(/\D/g, '');
    const own = name.replace(/\D/g, '');
    // Other names have a number in some languages only.
    const isSure = layout === OUTLOOK ? own !== '' : name.startsWith('Custom');
    return isSure ? digits === own : /\p{L}/u.test(header[index] ?? '');
  });
}

/** Names that mean one thing in every language. Out of place, they show that columns have been moved. */
const LANDMARKS = ['email', 'mobile', 'postalcode', 'company'];

function agrees(layout: string[], header: string[]): boolean {
  return layout.every((name, index) => {
    const part = meaningOf(header[index] ?? '')?.part;
    return !part || !LANDMARKS.includes(part) || part === meaningOf(name)?.part;
  });
}

/** The header in English, if it has one of the layouts. */
export function inEnglish(header: string[]): string[] | undefined {
  const layout = LAYOUTS.find((one) => fits(one, header) && agrees(one, header));
  return layout && header.map((name, index) => layout[index] || name);
}
