import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BLANK_FIELD, type Field } from '../field.ts';
import { recognise } from './form.ts';

type Given = string | Partial<Field>;

const fieldsOf = (all: Given[]): Field[] =>
  all.map((one) => ({ ...BLANK_FIELD, ...(typeof one === 'string' ? { label: one } : one) }));
const purposes = (...all: Given[]) =>
  recognise(fieldsOf(all))
    .map(({ purpose }) => purpose)
    .join(' ');
const sections = (...all: Given[]) =>
  recognise(fieldsOf(all))
    .map(({ section }) => section)
    .join('');
const list = (...texts: string[]) => ({
  type: 'select',
  options: texts.map((text) => ({ text, value: text })),
});

test.each([
  'First name|Last name|Email address|Mobile phone|Street address|Postcode|Town|Country',
  'Vorname|Name|E-Mail-Adresse|Telefonnummer|Straße und Hausnummer|PLZ|Ort|Land',
  'Prénom|Nom|Adresse e-mail|Numéro de téléphone|Adresse|Code postal|Ville|Pays',
  'Nombre|Apellidos|Correo electrónico|Teléfono|Dirección|Código postal|Ciudad|País',
  'Nome|Cognome|Indirizzo email|Cellulare|Indirizzo|CAP|Città|Paese',
  'Nome|Sobrenome|E-mail|Celular|Endereço|CEP|Cidade|País',
  'Voornaam|Achternaam|E-mailadres|Telefoonnummer|Straat en huisnummer|Postcode|Woonplaats|Land',
  'Förnamn|Efternamn|E-postadress|Mobilnummer|Gatuadress|Postnummer|Ort|Land',
  'Etunimi|Sukunimi|Sähköposti|Puhelinnumero|Katuosoite|Postinumero|Postitoimipaikka|Maa',
  'Imię|Nazwisko|Adres e-mail|Numer telefonu|Ulica i numer domu|Kod pocztowy|Miasto|Kraj',
  'Jméno|Příjmení|E-mail|Telefon|Ulice a číslo popisné|PSČ|Město|Země',
  'Keresztnév|Vezetéknév|E-mail cím|Telefonszám|Utca, házszám|Irányítószám|Település|Ország',
  'Ad|Soyad|E-posta|Cep telefonu|Adres|Posta kodu|Şehir|Ülke',
  'Имя|Фамилия|Электронная почта|Номер телефона|Адрес|Индекс|Город|Страна',
  'Όνομα|Επώνυμο|Email|Τηλέφωνο|Διεύθυνση|Τ.Κ.|Πόλη|Χώρα',
  'الاسم الأول|اسم العائلة|البريد الإلكتروني|رقم الهاتف|العنوان|الرمز البريدي|المدينة|الدولة',
  '名|姓|メールアドレス|電話番号|住所|郵便番号|市区町村|国',
  '名字|姓氏|电子邮箱|手机号码|详细地址|邮政编码|城市|国家',
  '이름|성|이메일 주소|전화번호|주소|우편번호|도시|국가',
])('an address by its labels alone: %s', (labels) => {
  expect(purposes(...labels.split('|'))).toBe(
    'givenName surname email phone wholeStreet postalCode city country',
  );
});

test.each<[string, Given[]]>([
  ['fullName email', ['Name', 'Email']],
  ['givenName surname', ['Name', 'Surname']],
  ['fullName', ['Name and surname']],
  [
    'givenName surname',
    [
      { label: 'Name', name: 'firstName' },
      { label: 'Name', name: 'lastName' },
    ],
  ],
  [
    'title givenName middleName surname company jobTitle',
    ['Title', 'First name', 'Middle name', 'Last name', 'Company name', 'Job title'],
  ],
  ['unknown unknown', ['Title', 'Your review']],
  [
    'surname givenName unknown unknown',
    ['姓', '名', 'セイ', { label: '名', name: 'first_name_kana', placeholder: 'カナ' }],
  ],
  [
    'line1 line2 unknown unknown',
    ['Address line 1 (or company name)', 'Apt, suite', 'Floor', 'Address nickname'],
  ],
  ['streetName houseNumber', ['Street', 'No.']],
  ['streetName houseNumber postalCode city', ['Straße / Nr.', {}, 'PLZ / Ort', {}]],
  ['wholeStreet unknown', ['Street, number', { name: 'address[note]' }]],
  ['line1 line2', [{ name: 'street[0]' }, { name: 'street[1]' }]],
  ['city', ['Suburb']],
  ['postalCode city', ['Postcode', 'Location']],
  ['fullName unknown', ['Name', 'Location']],
  ['wholeStreet phone', ['Street', { type: 'tel', id: 'f7' }]],
  ['wholeStreet secret unknown', ['Street', 'CVC', { type: 'tel', id: 'f7' }]],
  ['areaCode localPhoneStart localPhoneEnd', ['tel1', 'tel2', 'tel3'].map((name) => ({ name }))],
  ['unknown', [{ type: 'email', label: 'Leave this field empty' }]],
  [
    'givenName secret',
    [{ autocomplete: 'given-name cc-given-name' }, { autocomplete: 'cc-given-name' }],
  ],
  ['unknown city', ['Suburb', 'City']],
  ['postalCodeStart postalCodeEnd', [{ label: 'ZIP', maxLength: 5 }, { maxLength: 4 }]],
  ['callingCode nationalPhone', [list('+1', '+44', '+49'), 'Phone']],
  ['callingCode nationalPhone', ['Country code', 'Phone']],
  ['areaCode localPhone', ['Area code', 'Phone']],
  [
    'areaCode localPhoneStart localPhoneEnd',
    [{ label: 'Phone', maxLength: 3 }, { maxLength: 3 }, { maxLength: 4 }],
  ],
  [
    'unknown unknown unknown',
    [
      { label: 'Quantity', type: 'tel' },
      { label: 'Fax', type: 'tel' },
      { label: 'Ticket', type: 'tel' },
    ],
  ],
  [
    'birthDay birthMonth birthYear',
    ['Day', 'Month', 'Year'].map((label) => ({ label, legend: 'Date of birth' })),
  ],
  [
    'unknown unknown unknown',
    ['Day', 'Month', 'Year'].map((label) => ({ label, legend: 'Delivery date' })),
  ],
  ['country gender', [list('France', 'Italy', 'Spain'), list('Male', 'Female')]],
  [
    'city email',
    [{ label: 'City', autocomplete: 'new-password' }, { autocomplete: 'email username' }],
  ],
  ['unknown unknown unknown', ['Username', 'Place of birth', 'Friend’s email']],
])('%s', (expected, fields) => {
  expect(purposes(...fields)).toBe(expected);
});

test('a repeated detail, another use or another form starts a section', () => {
  expect(sections('Email', 'Name', 'Street', 'City', 'Name', 'Street', 'City')).toBe('0000111');
  expect(
    sections({ autocomplete: 'billing name' }, { autocomplete: 'shipping street-address' }),
  ).toBe('01');
  expect(sections('Name', { label: 'Email', form: 1 })).toBe('01');
  const under = (heading: string, ...labels: string[]) =>
    labels.map((label) => ({ label, heading }));
  expect(sections(...under('You', 'Street', 'Phone'), ...under('Them', 'Company', 'Street'))).toBe(
    '0011',
  );
});

test('a box that looks the address up is in the same section as its fields', () => {
  expect(sections('Name', 'Address', 'Postcode', 'Street', 'House number')).toBe('00000');
});

describe('payment, passwords and one-time codes', () => {
  const secrets: Partial<Field>[] = [
    ...['cc-number', 'cc-name', 'cc-csc', 'cc-exp-year', 'one-time-code', 'current-password'].map(
      (autocomplete) => ({ autocomplete }),
    ),
    ...[
      'Card number',
      'Name on card',
      'Security code',
      'CVV',
      'Expiry date',
      'IBAN',
      'Gift card PIN',
      'Password',
      'Verification code',
      'Enter the code we sent to your phone',
      'Kartennummer',
      'Código de seguridad',
      '認証コード',
    ].map((label) => ({ label })),
    ...[
      'cvc',
      'payment[cardNumber]',
      'cardholderName',
      'otp',
      'phone_verification_code',
      'user.password',
    ].map((name) => ({ name })),
    { type: 'password' },
    { placeholder: '1234 5678 9012 3456' },
    { placeholder: 'MM / YY' },
  ];
  const lures: Partial<Field>[] = [
    { type: 'tel' },
    { autocomplete: 'tel' },
    { autocomplete: 'name', name: 'name' },
    { label: 'Phone', maxLength: 3 },
    { label: 'ZIP', maxLength: 4 },
    { label: 'Street' },
    { label: 'Year', legend: 'Date of birth' },
  ];

  test.each(secrets)('%o is secret whatever else it says, beside any fields', (secret) => {
    const lure = fc.constantFrom(...lures);
    fc.assert(
      fc.property(fc.array(lure, { maxLength: 3 }), lure, (before, own) => {
        const judged = recognise(fieldsOf([...before, { ...own, ...secret }, ...before]));
        expect(judged[before.length]?.purpose).toBe('secret');
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test('an address in a payment form, and a card that does not pay, are not', () => {
    expect(
      purposes(
        { name: 'creditCard.billingZip' },
        'Cardholder city',
        'PIN code',
        'Library card number',
      ),
    ).toBe('postalCode city postalCode unknown');
  });
});

test('any text at all gets one answer for each field', () => {
  const text = fc.string({ unit: 'grapheme' });
  const field = fc.record({
    label: text,
    name: text,
    autocomplete: text,
    language: text,
    options: fc.array(fc.record({ text, value: text })),
  });
  fc.assert(
    fc.property(fc.array(field, { maxLength: 5 }), (all) => {
      expect(recognise(fieldsOf(all))).toHaveLength(all.length);
    }),
    { seed: 1, numRuns: 50 },
  );
});
