import { expect, test } from 'vitest';
import { BLANK_FIELD } from '../field.ts';
import { readLabel, readName } from './read.ts';
import { isSecret } from './secret.ts';

const each = (table: Record<string, string>) =>
  Object.entries(table).flatMap(([sense, texts]) => texts.split('|').map((text) => [text, sense]));

test.each(
  each({
    fullName: 'Nom et prénom|Nume și prenume|Imię i nazwisko|Ime i prezime|Adınız Soyadınız',
    surname: 'Numele de familie|お名前（姓）|Фамилно име',
    name: 'Enter your name|Nombre del destinatario|Billing name',
    email: 'Е-поща|Электронный адрес|Mobile number or email',
    phone: 'No. Telp|DDD + Celular|Mobile number including country code',
    postalCode: 'C.P.|T.K.|Poštovní směrovací číslo',
    houseNumber: 'č.p.|Nr. stradă|Αριθμός οδού',
    line2: 'Adresse (suite)|Osoiterivi 2|Cím kiegészítés',
    birthDate: 'Day of birth (dd/mm/yyyy)|Cumpleaños',
    other: 'Name (Kana)|Nazwa adresu|Postcode, town or street',
    nothing: 'Yacht name|Nome da lista|Seat number',
  }),
)('the label %s means %s', (label = '', sense) => {
  expect(readLabel(label) ?? 'nothing').toBe(sense);
});

test.each(each({ search: 'mobile_search', address: 'companyAddress', email: 'emailOrPhone' }))(
  'the name %s means %s',
  (name = '', sense) => {
    expect(readName(name)).toBe(sense);
  },
);

test.each(
  'Имя на карте|Kart üzerindeki isim|Naam op de kaart|رقم البطاقة|Kata sandi|Code reçu par SMS|Gift card pincode'.split(
    '|',
  ),
)('%s is secret', (label) => {
  expect(isSecret({ ...BLANK_FIELD, label })).toBe(true);
});
