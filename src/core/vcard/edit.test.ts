import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { corpusFile, corpusNames, hasCorpus } from '../../../e2e/support/corpus.ts';
import { claimUri } from '../claims.ts';
import { editVcard } from './edit.ts';
import { parseVcards } from './properties.ts';
import { readVcards } from './read.ts';

const file = (...lines: string[]) =>
  Buffer.from(['BEGIN:VCARD', ...lines, 'END:VCARD', ''].join('\r\n'));
const NOW = Date.UTC(2020, 1, 3, 4, 5, 6, 7);
const byUri = (values: Record<string, string>) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [claimUri(name), value]));

test('changes only what it is told to, within a line too', () => {
  const before = file(
    'VERSION:4.0',
    'FN:Dr. Ann Lee',
    'N:Lee;Ann;B,C;Dr.;',
    'item1.EMAIL;PREF=1:a@exam',
    ' ple.org',
    'item1.X-ABLabel:x',
    'TEL;VALUE=uri;TYPE=cell:tel:1',
    'URL:http://a',
  );
  const changes = byUri({
    surname: 'Müller; Lee',
    emailaddress: 'b@example.org',
    mobilephone: '2',
    webpage: '',
    gender: '2',
    dateofbirth: '1990-01-02',
  });
  expect(Buffer.from(editVcard(before, changes, NOW)).toString()).toBe(
    file(
      'VERSION:4.0',
      String.raw`FN:Dr. Ann Müller\; Lee`,
      String.raw`N:Müller\; Lee;Ann;B,C;Dr.;`,
      'item1.EMAIL;PREF=1:b@example.org',
      'item1.X-ABLabel:x',
      'TEL;TYPE=cell:2',
      'GENDER:F',
      'BDAY:19900102',
      'REV:20200203T040506Z',
    ).toString(),
  );
});

test('what an edit makes untrue goes with it', () => {
  const kept = [
    'ADR;TYPE=WORK;LABEL="Ulm":;;;Ulm;;;',
    'LABEL;TYPE=WORK:Ulm',
    'item2.X-ABLabel:Flat',
  ];
  const before = file(
    'VERSION:3.0',
    'REV:2001-01-01T00:00:00Z',
    'item2.ADR;LABEL="1 Old Road; Bonn: DE";TYPE=HOME;GEO="geo:50,7";X-A="b;VALUE=c":;;1 Old Road;Bonn;;;DE',
    'item2.X-ABADR:de',
    'LABEL;TYPE=HOME,POSTAL:1 Old Road, Bonn',
    ...kept,
    'item1.EMAIL:a@example.org',
    'ITEM1.X-ABLabel:Club',
  );
  const changes = byUri({ locality: 'Wien', country: 'AT', emailaddress: '' });
  expect(Buffer.from(editVcard(before, changes, NOW)).toString()).toBe(
    file(
      'VERSION:3.0',
      'REV:2020-02-03T04:05:06Z',
      'item2.ADR;TYPE=HOME;X-A="b;VALUE=c":;;1 Old Road;Wien;;;AT',
      ...kept,
    ).toString(),
  );
});

test('a value cannot become a property', () => {
  const text = fc.string({
    unit: fc.constantFrom(...Array.from('a;,:\\\r\né😀 '), 'END:VCARD'),
    minLength: 1,
    maxLength: 90,
  });
  fc.assert(
    fc.property(text, text, (locality, webpage) => {
      const cards = parseVcards(editVcard(file('VERSION:3.0'), byUri({ locality, webpage }), NOW));
      expect(cards.map((card) => card.map(({ name }) => name))).toEqual([
        ['VERSION', 'ADR', 'URL', 'REV'],
      ]);
    }),
  );
});

describe.skipIf(!hasCorpus)('real files', () => {
  test.each(corpusNames('vcard', '.vcf'))('%s', (name) => {
    const before = corpusFile(`vcard/${name}`);
    const changes = byUri({
      givenname: 'Zoë',
      locality: 'Köln; Süd',
      homephone: '+49 1',
      gender: '1',
    });
    const after = editVcard(before, changes, NOW);
    const [old, ...others] = readVcards(before).contacts;
    const [edited, ...rest] = readVcards(after).contacts;
    expect([edited?.claims, rest]).toEqual([{ ...old?.claims, ...changes }, others]);
    const unknown = (bytes: Uint8Array) =>
      parseVcards(bytes)[0]
        ?.filter((one) => !/^(F?N|ADR|TEL|(X-)?GENDER|REV|LABEL)$/.test(one.name))
        .map(({ head, raw }) => head + raw);
    expect(unknown(after)).toEqual(unknown(before));
  });
});
