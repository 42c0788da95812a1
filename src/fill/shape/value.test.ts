import { expect, test } from 'vitest';
import type { Details } from '../details.ts';
import { BLANK_FIELD, type Field } from '../field.ts';
import type { Purpose } from '../purposes.ts';
import { splitStreet } from './street.ts';
import { valueFor } from './value.ts';

const list = (...all: string[]) => ({
  type: 'select',
  options: all.map((one) => ({
    text: one.split('=')[0] ?? '',
    value: one.split('=').at(-1) ?? '',
  })),
});
const US = { phone: '+1 212 555 0187', country: 'US' };
const GB = { phone: '020 7946 0018', country: 'United Kingdom' };
const BORN = { birthDate: '1971-02-09' };
const LINES = { street: '5 Mill Lane', street2: 'Flat 2' };

test.each<[Purpose, Details, Partial<Field>, string | undefined, string?]>([
  ['phone', US, {}, '+1 212 555 0187'],
  ['phone', US, { label: 'Phone without country code' }, '2125550187'],
  ['phone', GB, { label: 'Phone (international)' }, '+44 20 7946 0018'],
  ['middleName', { middleName: 'Emil' }, { label: 'Middle initial' }, 'E'],
  ['state', { state: 'Ohio' }, { placeholder: 'e.g. NY' }, 'OH'],
  ['birthYear', { birthDate: '1975-11-02' }, { maxLength: 2 }, '75'],
  ['houseNumber', { street: 'Flat 3, 12 High Street' }, {}, '12'],
  ['streetName', { street: 'Calle Mayor, 5, 3º B' }, {}, 'Calle Mayor'],
  ['phone', US, { maxLength: 10 }, '2125550187'],
  ['phone', US, { maxLength: 9 }, undefined],
  ['phone', US, { value: '(___) ___-____' }, '(212) 555-0187'],
  ['phone', US, { shownCode: '+1' }, '2125550187'],
  ['phone', GB, { value: '+44' }, '+44 20 7946 0018'],
  ['phone', { phone: 'ask at the desk' }, {}, 'ask at the desk'],
  ['nationalPhone', GB, {}, '2079460018', 'callingCode'],
  ['nationalPhone', GB, {}, '02079460018'],
  ['callingCode', GB, {}, '+44'],
  ['callingCode', { phone: GB.phone }, {}, undefined],
  ['callingCode', US, list('Canada (+1)', 'United States (+1)'), 'United States (+1)'],
  ['areaCode', GB, {}, '020'],
  ['localPhoneEnd', US, {}, '0187'],
  ['country', { country: 'Österreich' }, list('Australia', 'Austria'), 'Austria'],
  [
    'country',
    { country: 'Japan' },
    { ...list('Jamaïque', 'Japon'), language: 'not a language' },
    'Japon',
  ],
  ['country', US, list('United States Minor Outlying Islands', 'U.S.A.'), 'U.S.A.'],
  ['country', US, list('Canada', 'Mexico'), undefined],
  ['country', GB, { maxLength: 2 }, 'GB'],
  ['state', { state: 'NY', country: 'US' }, list('Nevada', 'New York'), 'New York'],
  ['state', { state: 'Ontario' }, { maxLength: 2 }, 'ON'],
  ['state', { state: 'WA', country: 'Australia' }, list('Washington=WA', 'Texas=TX'), undefined],
  ['state', { state: 'Bavaria', country: 'DE' }, list('Berlin', 'Bayern'), 'Bayern'],
  ['state', { state: '東京都', country: 'JP' }, list('Kyoto', 'Tokyo'), 'Tokyo'],
  ['wholeStreet', LINES, {}, '5 Mill Lane, Flat 2'],
  ['wholeStreet', LINES, { type: 'textarea' }, '5 Mill Lane\nFlat 2'],
  ['line1', { street: '5 Mill Lane\nFlat 2' }, {}, '5 Mill Lane'],
  ['line2', { street: '5 Mill Lane\nFlat 2' }, {}, 'Flat 2'],
  ['line2', { street: '5 Mill Lane' }, {}, undefined],
  ['line2', { street: '5 Mill Lane Apt 3' }, {}, 'Apt 3', 'streetName'],
  ['postalCode', { postalCode: '10001-2345' }, { maxLength: 5 }, '10001'],
  ['postalCode', { postalCode: 'N1 9GU' }, { maxLength: 4 }, undefined],
  ['birthDate', BORN, { type: 'date' }, '1971-02-09'],
  ['birthDate', BORN, { placeholder: 'MM/DD/YYYY' }, '02/09/1971'],
  ['birthDate', BORN, { label: 'Date de naissance (JJ/MM/AAAA)' }, '09/02/1971'],
  ['birthDate', BORN, { language: 'de' }, '09.02.1971'],
  ['birthMonth', BORN, list('January=0', 'February=1', 'March=2'), 'February'],
  ['birthDay', BORN, list('8', '9'), '9'],
  ['fullName', { givenName: '花子', surname: '佐藤' }, {}, '佐藤 花子'],
  [
    'fullName',
    { givenName: 'Ada', surname: 'Byron' },
    { label: 'Last name, first name' },
    'Byron Ada',
  ],
  ['fullName', { givenName: 'Ada' }, {}, 'Ada'],
  ['gender', { gender: '2' }, list('Männlich', 'Weiblich'), 'Weiblich'],
  ['gender', { gender: '0' }, {}, undefined],
  ['title', { title: 'Mr.' }, list('Frau', 'Herr'), 'Herr'],
  ['middleName', { middleName: 'Louise' }, { maxLength: 1 }, 'L'],
  ['city', { city: 'Aberystwyth' }, { maxLength: 5 }, undefined],
])('%s of %o in %o is %o', (purpose, details, field, expected, beside = '') => {
  const value = valueFor({ ...BLANK_FIELD, ...field }, { purpose }, details, new Set([beside]));
  expect(Array.isArray(value) ? value[0] : value?.text).toBe(expected);
});

test.each([
  ['221B Baker Street', 'Baker Street', '221B'],
  ['350 5th Avenue', '5th Avenue', '350'],
  ['12 N Main St', 'N Main St', '12'],
  ['8 bis rue des Lilas', 'rue des Lilas', '8 bis'],
  ['8, rue des Lilas', 'rue des Lilas', '8'],
  ['Lindenstr.4', 'Lindenstr.', '4'],
  ['Straße des 17. Juni 135 a', 'Straße des 17. Juni', '135 a'],
  ['Via Roma, 10/2', 'Via Roma', '10/2'],
  ['Rose Cottage', 'Rose Cottage', ''],
])('%s is %s, number %s', (line, name, number) => {
  expect(splitStreet(line)).toMatchObject({ name, number });
});

test.each([
  ['100-0001', 3, 4, '100|0001'],
  ['1000001', 3, 4, '100|0001'],
  ['10001-2345', 5, 4, '10001|2345'],
  ['10001', 5, 4, '10001|'],
  ['10001', 4, 3, '|'],
])('the postal code %s in boxes of %i and %i is %s', (postalCode, first, second, expected) => {
  const box = (purpose: Purpose, maxLength: number) =>
    valueFor(
      { ...BLANK_FIELD, maxLength },
      { purpose, room: first + second },
      { postalCode },
      new Set(),
    );
  expect(
    [box('postalCodeStart', first), box('postalCodeEnd', second)]
      .map((value) => (Array.isArray(value) ? value[0] : ''))
      .join('|'),
  ).toBe(expected);
});
