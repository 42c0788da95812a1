import fc from 'fast-check';
import { expect, test } from 'vitest';
import { corpusFile, hasCorpus, NO_CORPUS } from '../../../e2e/support/corpus.ts';
import { claimUri, standardName } from '../claims.ts';
import { CardcaseError } from '../errors.ts';
import { readVcards } from './read.ts';

const card = (...lines: string[]) => ['BEGIN:VCARD', ...lines, 'END:VCARD', ''].join('\r\n');
const read = (file: string | Buffer, codePage?: string) =>
  readVcards(Buffer.from(file), codePage).contacts.map(({ name, claims }) => ({
    name,
    ...Object.fromEntries(
      Object.entries(claims).map(([uri, value]) => [standardName(uri) ?? uri, value]),
    ),
  }));

const FULL = card(
  'VERSION:4.0',
  'FN:Säm Ple',
  'N:Ple\\;r;Säm;;;',
  'item1.EMAIL;TYPE="home,pref":sam@exam',
  ' ple.org',
  'ADR;LABEL="a:b;c":;Flat 2;1 Main St\\nRear;Town;State;0123;Land',
  'TEL;TYPE=fax:1',
  'TEL;VALUE=uri;TYPE=cell:tel:+1-555-0100',
  'TEL;HOME:2',
  'TEL;WORK:3',
  'BDAY:19800229T120000Z',
  'GENDER:F;text',
  'URL:http\\://example.org',
);

test('maps every standard claim', () => {
  expect(read(FULL)).toEqual([
    {
      name: 'Säm Ple',
      givenname: 'Säm',
      surname: 'Ple;r',
      emailaddress: 'sam@example.org',
      streetaddress: '1 Main St',
      'urn:cardcase:claim:streetaddress2': 'Rear, Flat 2',
      'urn:cardcase:claim:emailaddress:1:label': 'Home',
      'urn:cardcase:claim:otherphone:1:label': 'Work',
      locality: 'Town',
      stateorprovince: 'State',
      postalcode: '0123',
      country: 'Land',
      mobilephone: '+1-555-0100',
      homephone: '2',
      otherphone: '3',
      dateofbirth: '1980-02-29',
      gender: '2',
      webpage: 'http://example.org',
    },
  ]);
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${FULL}`)],
  ['UTF-16', Buffer.from(`\ufeff${FULL}`, 'utf16le')],
  ['Windows-1252', Buffer.from(FULL, 'latin1')],
  ['bare carriage returns', Buffer.from(FULL.replaceAll('\r\n', '\r'))],
  ['blank lines', Buffer.from(`\n${FULL.replaceAll('\r\n', '\n\n')}`)],
  [
    'lower-case names',
    Buffer.from(FULL.replace(/^[A-Z]+(:VCARD)?/gm, (name) => name.toLowerCase())),
  ],
  ['decomposed letters', Buffer.from(FULL.normalize('NFD'))],
])('the same card saved with %s reads the same', (_, bytes) => {
  expect(read(bytes)).toEqual(read(FULL));
});

test('reads quoted-printable in its declared charset, across soft breaks', () => {
  const file = card('N;CHARSET=windows-1251;ENCODING=QUOTED-PRINTABLE:=C4=', '=E0=3B;=CD=E5=F2');
  expect(read(file)).toEqual([{ name: 'Нет Да;', givenname: 'Нет', surname: 'Да;' }]);
  expect(readVcards(Buffer.from(file)).codePage).toBeUndefined();
});

test('reports a code page that it had to assume, and takes another', () => {
  const file = Buffer.from(card('FN:Äà'), 'latin1');
  expect(readVcards(file).codePage).toBe('windows-1252');
  expect(read(file, 'windows-1251')).toEqual([{ name: 'Да' }]);
});

test.each(['--0229', '1604-02-28', '1981-02-29', 'spring'])('%s is no date of birth', (date) => {
  expect(read(card('FN:A', `BDAY:${date}`))).toEqual([{ name: 'A' }]);
});

test('keeps an agent apart, and reads files joined end to end', () => {
  const file = card('FN:A', 'AGENT:', card('EMAIL:agent@example.org')).trim() + card('FN:B');
  expect(read(file)).toEqual([{ name: 'A' }, { name: 'B' }]);
});

test('refuses a file that is cut short or has no contact', () => {
  expect(() => read(`${card('FN:A')}BEGIN:VCARD\r\nFN:B`)).toThrow(
    'starts on line 4 has no END:VCARD',
  );
  expect(() => read('FN:A')).toThrow('no contact');
});

test('any value survives escaping and folding at any byte', () => {
  const value = fc.string({
    unit: fc.constantFrom(...'a ;,\\:"=nä日'.split(''), '😀'),
    minLength: 1,
  });
  fc.assert(
    fc.property(value, fc.integer({ min: 1, max: 9 }), (text, width) => {
      const line = Buffer.from(`N:${text.replace(/[\\;,]/g, '\\$&')}`).toString('latin1');
      const folded = line.replace(new RegExp(`.{${width}}`, 'gs'), '$&\r\n ');
      const [contact] = readVcards(Buffer.from(card(folded), 'latin1')).contacts;
      expect(contact?.claims[claimUri('surname')] ?? '').toBe(text.trim());
    }),
  );
});

test('a damaged file is read or refused with a CardcaseError', () => {
  fc.assert(
    fc.property(fc.nat(FULL.length), fc.nat(40), fc.uint8Array(), (at, cut, noise) => {
      const bytes = Buffer.concat([
        Buffer.from(FULL.slice(0, at)),
        noise,
        Buffer.from(FULL.slice(at + cut)),
      ]);
      try {
        expect(readVcards(bytes).contacts).toHaveLength(1);
      } catch (error) {
        expect(error).toBeInstanceOf(CardcaseError);
      }
    }),
  );
});

test('every file of the corpus gives its expected values', ({ skip }) => {
  skip(!hasCorpus, NO_CORPUS);
  const { files } = JSON.parse(corpusFile('vcard/INDEX.json').toString()) as {
    files: { file: string; expected: unknown }[];
  };
  expect(files.length).toBeGreaterThan(0);
  for (const { file, expected } of files) {
    const values = readVcards(corpusFile(`vcard/${file}`)).contacts.map(({ claims }) => {
      const value = (name: string) => claims[claimUri(name)] ?? null;
      return {
        givenname: value('givenname'),
        surname: value('surname'),
        email: value('emailaddress'),
        locality: value('locality'),
      };
    });
    expect(values, file).toEqual(expected);
  }
});

test.each([
  ['EMAIL:a@example.org', 'EMAIL;TYPE=pref:b@example.org'],
  ['EMAIL;INTERNET:a@example.org', 'EMAIL;PREF;INTERNET:b@example.org'],
  ['EMAIL;PREF=2:a@example.org', 'EMAIL;PREF=1:b@example.org'],
])('after %s, %s is the preferred one', (...lines) => {
  expect(read(card(...lines))).toMatchObject([{ emailaddress: 'b@example.org' }]);
});

test.each([
  ['Ann Lee', 'Ann', 'Lee'],
  ['Lee\\, Ann', 'Ann', 'Lee'],
  ['Dr. Ann Marie van der Lee Jr.', 'Ann', 'van der Lee'],
  ['山田 花子', '花子', '山田'],
])('proposes names from FN:%s', (name, givenname, surname) => {
  expect(read(card(`FN:${name}`, 'N:;;;;'))).toMatchObject([{ givenname, surname }]);
});

test('names what a card has no place for, and leaves groups out', () => {
  const person = card('FN:A', 'NOTE:x', 'TEL;TYPE=fax:1', 'PHOTO:https://a.example/a.jpg', 'REV:1');
  expect(readVcards(Buffer.from(person + card('FN:B', 'KIND:group')))).toMatchObject({
    contacts: [{ leftOut: ['Fax or pager number', 'Photo at a web address', 'Notes'] }],
    leftOut: ['1 group'],
  });
});
