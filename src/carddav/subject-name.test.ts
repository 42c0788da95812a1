import { expect, test } from 'vitest';
import { toContact } from '../core/contact.ts';
import { parseVcards } from '../core/vcard/properties.ts';
import { findInVcard } from '../core/vcard/read.ts';
import { subjectName } from './subject-name.ts';

test.each([
  ['UID:one\nFN:Ann', 'one'],
  ['FN:Ann\nFN;PREF=1:Anna', 'Ann'],
  ['N:Lee;Ann;Marie;Dr.', 'Ann Lee'],
  ['TITLE:Joiner\nEMAIL:a@example.org\nEMAIL;TYPE=pref:b@example.org', 'a@example.org'],
  ['TITLE:Joiner', 'Unnamed contact'],
])('%j keeps the name that its identity was made from', (lines, name) => {
  const [properties = []] = parseVcards(Buffer.from(`BEGIN:VCARD\n${lines}\nEND:VCARD`));
  expect(subjectName(properties, (some) => toContact(findInVcard(some)))).toBe(name);
});
