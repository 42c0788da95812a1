import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contactsOf, peopleOf } from '../../../e2e/support/contacts.ts';

const FILE = `version: 1
# Exported
dn: cn=Ann Lee
objectClass: inetOrgPerson
cn: Ann Lee
mozillaSecondEmail: second@example.org
mail: ann@example.org
street: 2 Mill Road
mozillaHomeStreet: 7 Elm Row
userPassword: sesame
jpegPhoto:: /9j/
 AAAA

dn: cn=Rowers
objectclass: groupOfNames
cn: Rowers
`;

test('reads people with their photos, and names the rest', async () => {
  expect(await peopleOf(FILE)).toMatchObject([
    {
      ...{ givenname: 'Ann', surname: 'Lee', leftOut: ['Password'] },
      emails: [{ value: 'ann@example.org' }, { value: 'second@example.org' }],
      addresses: [{ streetaddress: '7 Elm Row' }, { label: 'Work', streetaddress: '2 Mill Road' }],
    },
  ]);
  const file = await contactsOf(FILE);
  expect(file?.leftOut).toEqual(['1 mailing list']);
  expect(file?.contacts[0]?.photo).toBe('data:image/jpeg;base64,/9j/AAAA');
  expect(JSON.stringify(file)).not.toContain('sesame');
});

test('any value survives base64 and folding', async () => {
  const value = fc.string({ unit: fc.constantFrom(...Array.from('a:#<ä日😀')), minLength: 1 });
  await fc.assert(
    fc.asyncProperty(value, fc.integer({ min: 1, max: 9 }), async (text, width) => {
      const folded = Buffer.from(text)
        .toString('base64')
        .replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n ');
      expect(await peopleOf(`dn: cn=a\r\nsn:: ${folded}`)).toMatchObject([{ surname: text }]);
    }),
  );
});

test.each([
  ['dn: cn=a\nsn:: ***', 'Line 2 of this LDIF file has damaged base64'],
  ['dn: cn=a\nsn: Lee\nloose words', 'Line 3 of this LDIF file is not a name'],
  ['dn: cn=a\nobjectclass: groupOfNames', 'no contact or address, only 1 mailing list'],
])('refuses %j', async (file, cause) => {
  await expect(contactsOf(file)).rejects.toThrow(cause);
});
