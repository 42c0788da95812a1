import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { contactsOf, peopleOf } from '../../../e2e/support/contacts.ts';
import { kindOfFile } from '../../../e2e/support/file-kinds.ts';
import { CardcaseError, toFailure } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';

const SECRET = 'sesame';
const PASSWORDS = /^This file holds saved passwords\./;

const zip = (files: Record<string, unknown>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, one]) => [
        name,
        strToU8(typeof one === 'string' ? one : JSON.stringify(one)),
      ]),
    ),
  );

const bitwarden = (withIdentity: boolean) => ({
  encrypted: false,
  items: [
    { type: 1, name: SECRET, notes: SECRET, login: { username: SECRET, password: SECRET } },
    { type: 3, card: { number: SECRET } },
    withIdentity && {
      ...{ type: 4, name: 'Home', notes: SECRET },
      identity: { firstName: 'Ann', city: 'Hull', ssn: SECRET, username: SECRET, state: null },
      fields: [
        { type: 0, name: 'Tax number', value: '12/345' },
        { type: 0, name: 'Door PIN', value: SECRET },
        { type: 1, name: 'Hidden', value: SECRET },
      ],
    },
  ].filter(Boolean),
});

const protonIdentity = {
  ...{ fullName: 'Ann Lee', city: 'Hull', passportNumber: SECRET },
  extraPersonalDetails: [
    { type: 'text', fieldName: 'Tax number', data: { content: '12/345' } },
    { type: 'hidden', fieldName: 'Hidden', data: { content: SECRET } },
  ],
};

const proton = (withIdentity: boolean) => ({
  vaults: {
    one: {
      items: [
        { state: 1, data: { type: 'login', content: { password: SECRET } } },
        {
          state: withIdentity ? 1 : 2,
          data: { type: 'identity', metadata: { note: SECRET }, content: protonIdentity },
        },
      ],
    },
  },
});

const protonTable = (withIdentity: boolean) =>
  Papa.unparse([
    ['type', 'name', 'url', 'email', 'password', 'note'],
    ['login', 'identity', 'https://a.example', SECRET, SECRET, SECRET],
    ...(withIdentity
      ? [['identity', 'Home', '', '', '', JSON.stringify({ ...protonIdentity, note: SECRET })]]
      : []),
  ]);

const onePassword = (withIdentity: boolean) => {
  const fields = [
    { id: 'firstname', value: { string: 'Ann' } },
    { id: 'address', value: { address: { city: 'Hull', country: 'gb' } } },
    { id: 'remindera', value: { string: SECRET } },
    { id: 'x1', title: 'Tax number', value: { string: '12/345' } },
    { id: 'x2', title: 'Hidden', value: { concealed: SECRET } },
  ];
  const items = [
    { categoryUuid: '001', details: { loginFields: [{ value: SECRET }] } },
    {
      categoryUuid: withIdentity ? '004' : '003',
      details: { notesPlain: SECRET, sections: [{ fields }] },
    },
  ];
  return zip({
    'export.attributes': {},
    'export.data': { accounts: [{ vaults: [{ items }] }] },
    'files/attached.vcf': `BEGIN:VCARD\nFN:${SECRET}\nEND:VCARD`,
  });
};

describe.each<[string, (withIdentity: boolean) => string | Uint8Array]>([
  ['Bitwarden', (has) => JSON.stringify(bitwarden(has))],
  ['Bitwarden with attachments', (has) => zip({ 'data.json': bitwarden(has) })],
  ['Proton Pass', (has) => JSON.stringify(proton(has))],
  ['Proton Pass as a zip', (has) => zip({ 'Proton Pass/data.json': proton(has) })],
  ['Proton Pass as CSV', protonTable],
  ['1Password', onePassword],
])('%s', (_, exported) => {
  test('gives its identity and nothing secret', async () => {
    expect(kindOfFile('export', Buffer.from(exported(true)))).toBe('contacts');
    expect(await peopleOf(exported(true))).toMatchObject([
      {
        givenname: 'Ann',
        addresses: [{ locality: 'Hull' }],
        fields: [{ label: 'Tax number', value: '12/345' }],
      },
    ]);
    const file = await contactsOf(exported(true));
    expect(file?.leftOut).toContain('1 login');
    expect(file?.contacts[0]?.leftOut).toEqual(
      expect.arrayContaining(['Notes', 'Hidden or secret fields']),
    );
    expect(JSON.stringify(file)).not.toContain(SECRET);
  });

  test('is refused as passwords when it has no identity', async () => {
    await expect(contactsOf(exported(false))).rejects.toThrow(PASSWORDS);
  });

  test('shows no secret when it is cut short', async () => {
    const bytes = Buffer.from(exported(true));
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length), async (length) => {
        const outcome = await contactsOf(bytes.subarray(0, length)).catch(toFailure);
        expect(JSON.stringify(outcome ?? '')).not.toMatch(/sesame|"internal"/);
      }),
      { numRuns: 50 },
    );
  });
});

test.each([
  '{"encrypted": true, "passwordProtected": true, "data": "2.abc"}',
  zip({ 'Proton Pass/data.pgp': '-----BEGIN PGP MESSAGE-----' }),
])('an encrypted export is named as that (%#)', async (file) => {
  await expect(contactsOf(file)).rejects.toThrow('It is encrypted');
});

test('Chrome: profiles of the device and of the account, also within a Takeout archive', async () => {
  const file = {
    Autofill: [{ name: 'search', value: SECRET }],
    'Autofill Profile': [{ name_full: ['Ann Lee'], address_home_street_address: '1 Quay\nFlat 2' }],
    'Contact Info': [{ name_first: { value: 'Bo' }, address_city: { value: 'Hull' } }],
  };
  for (const saved of [JSON.stringify(file), zip({ 'Takeout/Chrome/Autofill.json': file })]) {
    expect(await peopleOf(saved)).toMatchObject([
      { surname: 'Lee', addresses: [{ streetaddress: '1 Quay', streetaddress2: 'Flat 2' }] },
      { givenname: 'Bo', addresses: [{ locality: 'Hull' }] },
    ]);
  }
});

test('Firefox: payment cards and deleted addresses are left out', async () => {
  const addresses = [
    { guid: 'a', deleted: true },
    { 'given-name': 'Ann', tel: '+15550100' },
  ];
  const file = await contactsOf(
    JSON.stringify({ addresses, creditCards: [{ 'cc-name': SECRET }] }),
  );
  expect(file).toMatchObject({ contacts: [{ name: 'Ann' }], leftOut: ['1 payment card'] });
});

test('members of any type are read or refused with a CardcaseError', async () => {
  const shapes = fc
    .jsonValue({ maxDepth: 2 })
    .chain((any) =>
      fc.constantFrom<unknown>(
        { encrypted: false, items: [any, { type: 4, name: any, identity: any, fields: any }] },
        { vaults: { a: any, b: { items: [{ data: { type: 'identity', content: any } }] } } },
        { 'Autofill Profile': [any, { name_first: any }] },
      ),
    );
  await fc.assert(
    fc.asyncProperty(shapes, async (file) => {
      await contactsOf(JSON.stringify(file)).catch((error: unknown) =>
        expect(error).toBeInstanceOf(CardcaseError),
      );
    }),
  );
});

test('an archive that unpacks past the limit is refused', async () => {
  const bomb = zipSync(
    { 'export.data': new Uint8Array(limits.contactFileBytes + 1) },
    { level: 1 },
  );
  await expect(contactsOf(bomb)).rejects.toThrow('at most 100 MB');
}, 30_000);
