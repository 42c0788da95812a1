import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { contactsOf, peopleOf } from '../../../e2e/support/contacts.ts';
import { EITHER_WAY } from '../../core/birth-date.ts';
import { CardcaseError } from '../../core/errors.ts';

const tableOf = (row: Record<string, string>) => Papa.unparse([row]);

const OUTLOOK = {
  Title: 'Dr.',
  'First Name': 'Inès',
  'Last Name': 'Okafor',
  'Business Street': '2 Mill Road',
  'Home Street': '7 Elm Row\nFlat 3',
  'Home Postal Code': '01234',
  'Business Phone': '+44 20 7946 0001',
  'Business Fax': '+44 20 7946 0002',
  'Mobile Phone': '07700 900001',
  Anniversary: '0/0/00',
  Birthday: '11/23/1979',
  'E-mail Address': 'ines@example.org',
  'E-mail Type': 'SMTP',
  'E-mail 2 Address': 'ines@work.example',
  Gender: 'Female',
  Hobby: 'Rowing',
};

test('Outlook: home comes before work, and what has no place is named', async () => {
  expect(await peopleOf(tableOf(OUTLOOK))).toEqual([
    {
      ...{ title: 'Dr.', givenname: 'Inès', surname: 'Okafor' },
      ...{ dateofbirth: '1979-11-23', gender: '2', memberships: [], fields: [] },
      emails: [
        { label: '', value: 'ines@example.org' },
        { label: '', value: 'ines@work.example' },
      ],
      phones: [
        { kind: 'mobilephone', label: '', value: '07700 900001' },
        { kind: 'otherphone', label: 'Work', value: '+44 20 7946 0001' },
      ],
      addresses: [
        {
          label: 'Home',
          streetaddress: '7 Elm Row',
          streetaddress2: 'Flat 3',
          postalcode: '01234',
        },
        { label: 'Work', streetaddress: '2 Mill Road' },
      ],
      leftOut: ['Fax or pager number', 'Hobby'],
    },
  ]);
});

test('the same table gives the same person, however it is saved', async () => {
  const saved = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    quotes: fc.boolean(),
    title: fc.constantFrom('', 'My contacts\n\n', 'sep=;\r\n'),
    encoding: fc.constantFrom('utf8' as const, 'utf16le' as const, 'latin1' as const),
  });
  const clean = await peopleOf(tableOf(OUTLOOK));
  await fc.assert(
    fc.asyncProperty(saved, async ({ title, encoding, ...config }) => {
      const text =
        (encoding === 'latin1' ? '' : '\ufeff') + title + Papa.unparse([OUTLOOK], config);
      expect(await peopleOf(Buffer.from(text, encoding))).toEqual(clean);
    }),
  );
});

test.each([
  ['First Name', 'Label'],
  ['Given Name', 'Type'],
])('Google, with %s and %s: a star is preferred, and ::: parts values', async (name, label) => {
  const [person] =
    (await peopleOf(
      tableOf({
        [name]: 'Inès',
        Birthday: '--11-23',
        [`E-mail 1 - ${label}`]: 'Work',
        'E-mail 1 - Value': 'a@work.example ::: b@work.example',
        [`E-mail 2 - ${label}`]: '* Home',
        'E-mail 2 - Value': 'ines@example.org',
        [`Address 1 - ${label}`]: 'Home',
        'Address 1 - Street': '7 Elm Row ::: 1 Quay',
        'Address 1 - City': 'Leeds ::: Hull',
        [`Custom Field 1 - ${label}`]: 'Shoe size',
        'Custom Field 1 - Value': '39',
      }),
    )) ?? [];
  expect(person).toMatchObject({
    givenname: 'Inès',
    emails: [{ value: 'ines@example.org' }, { label: 'Work' }, { value: 'b@work.example' }],
    addresses: [
      { locality: 'Leeds' },
      { label: 'Home', streetaddress: '1 Quay', locality: 'Hull' },
    ],
    fields: [{ label: 'Shoe size', value: '39' }],
    leftOut: ['Birthday without a year'],
  });
});

test.each([
  'Vorname;Nachname;Straße privat;Ort privat;E-Mail-Adresse;Mobiltelefon',
  'Prénom;Nom;Rue (domicile);Ville (domicile);Adresse de messagerie;Tél. mobile',
  'Nombre;Apellidos;Calle del domicilio;Ciudad;Dirección de correo electrónico;Teléfono móvil',
  'first_name;last_name;street;city;email;cell phone',
])('reads the header %s', async (header) => {
  const [person] = (await peopleOf(`${header}\nA;B;1 Quay;Hull;a@example.org;0170`)) ?? [];
  expect(person).toMatchObject({
    ...{ givenname: 'A', surname: 'B', emails: [{ value: 'a@example.org' }], leftOut: [] },
    phones: [{ kind: 'mobilephone', value: '0170' }],
  });
  expect(person?.addresses[0]?.streetaddress).toBe('1 Quay');
});

test('a printed address gives the street only where no column has it', async () => {
  const header = 'First Name,Last Name,Home Address,Home Street,Home City,Home Postal Code';
  const rows = ['A,B,"1 Quay\nHull HU1",1 Quay,Hull,HU1', 'C,D,"1 Quay\nHull, HU1",,Hull,HU1'];
  const people = await peopleOf([header, ...rows].join('\n'));
  const address = { label: 'Home', streetaddress: '1 Quay', locality: 'Hull', postalcode: 'HU1' };
  expect(people?.map(({ addresses }) => addresses)).toEqual([[address], [address]]);
});

test('a title after the company is a job title', async () => {
  expect(
    await peopleOf('Titre,Prénom,Nom,Société,Titre,Courriel\nDr,A,B,Mill,Joiner,'),
  ).toMatchObject([{ title: 'Dr', jobtitle: 'Joiner' }]);
});

test('Thunderbird is known by its layout in a language that has no names here', async () => {
  const header = Array.from({ length: 37 }, (_, at) => (at > 31 ? `Ω ${at - 31}` : 'Ω'));
  const values = { 0: 'A', 1: 'B', 4: 'a@example.org', 14: 'Hull', 29: '1979', 30: '2', 31: '3' };
  const row = Object.assign(
    header.map(() => ''),
    values,
  );
  expect(await peopleOf(Papa.unparse([header, row]))).toMatchObject([
    { givenname: 'A', dateofbirth: '1979-02-03', addresses: [{ label: 'Home', locality: 'Hull' }] },
  ]);
});

test('a layout with a column taken out is read by its names', async () => {
  const named = ['First Name', 'Last Name', 'Nickname', 'Primary Email'];
  const header = Array.from(
    { length: 36 },
    (_, at) => named[at] ?? (at > 30 ? `Ω ${at - 30}` : 'Ω'),
  );
  expect(await peopleOf(`${header.join()}\nA,B,,a@example.org`)).toMatchObject([
    { emails: [{ value: 'a@example.org' }], fields: [] },
  ]);
});

test('what a spreadsheet adds is not taken for a value or a person', async () => {
  const file = "First Name,Last Name,Mobile,Zip\n-,-,,-\nA,-,'+1 555,53111.0\nTotal,,,53111";
  expect(await peopleOf(file)).toMatchObject([
    { phones: [{ value: '+1 555' }], addresses: [{ postalcode: '53111' }] },
  ]);
});

test('the order of day and month comes from the file or the user, and is never guessed', async () => {
  const file = 'First Name,Last Name,Birthday\nA,B,3/4/1988\n';
  expect(await peopleOf(file)).toMatchObject([{ leftOut: [EITHER_WAY] }]);
  expect(await peopleOf(file, { dateOrder: 'month-first' })).toMatchObject([
    { dateofbirth: '1988-03-04' },
  ]);
  expect((await peopleOf(`${file}C,D,25/4/1990`))?.[0]?.dateofbirth).toBe('1988-04-03');
});

test.each([
  'name,phone,note\nAnn,+1 555 0100,Plumber',
  'First name,Last name,Phone,Note\nAnn,Lee,+1 555 0100,Plumber',
  'First name,Last name,Email,Site,Color\nAnn,Lee,a@example.org,a.example,red',
  'Name,Email,Website\nShop,a@example.org,a.example',
  'site,note\na.example,email',
])('leaves %j to lists', async (file) => {
  expect(await contactsOf(file)).toBeUndefined();
});

test.each([
  ['First Name,Last Name,Email,Password\nA,B,a@example.org,sesame', 'holds saved passwords'],
  ['First Name,Last Name,Email\nA,B,a@example.org\nC,"D', 'on line 3 is not closed'],
  ['First Name,Last Name,Email\n', 'has no contact'],
  ['First Name,Last Name,Email\nA,B, Jr,a@example.org', '1 row whose cells do not fit'],
])('refuses %j', async (file, cause) => {
  await expect(contactsOf(file)).rejects.toThrow(cause);
});

test('a damaged table is read, left to lists or refused with a CardcaseError', async () => {
  const file = tableOf(OUTLOOK);
  await fc.assert(
    fc.asyncProperty(fc.nat(file.length), fc.nat(40), fc.string(), async (at, cut, noise) => {
      await contactsOf(file.slice(0, at) + noise + file.slice(at + cut)).catch((error: unknown) =>
        expect(error).toBeInstanceOf(CardcaseError),
      );
    }),
  );
});
