/** What the name of a column means, in the languages that Outlook and Thunderbird are most used in. */
import { department, fax, nickname, notes, suffix, type Meaning, type Part } from './pieces.ts';

/** Names are in lower case, without accents, spaces, small words or words for home and work. */
const NAMES: [Part | Meaning, string][] = [
  ['title', 'title nameprefix prefix salutation anrede titre civilite tratamiento titolo titel'],
  ['givenname', 'firstname givenname forename vorname prenom nombre nome primeironome voornaam'],
  ['givenname', 'fornamn fornavn imie имя 名'],
  ['middlename', 'middlename additionalname weiterevornamen zweitervorname deuxiemeprenom'],
  ['middlename', 'segundonombre secondonome segundonome middelstenaam отчество'],
  [
    'surname',
    'lastname familyname surname nachname familienname nom nomfamille apellido apellidos',
  ],
  ['surname', 'cognome sobrenome apelido achternaam efternamn efternavn nazwisko фамилия 姓'],
  ['fullName', 'name fullname displayname anzeigename nomafficher nomcomplet nombremostrado'],
  [suffix, 'suffix namesuffix suffixe sufijo'],
  [nickname, 'nickname spitzname surnom apodo soprannome bijnaam'],
  ['company', 'company companyname organization organisation organizationname firma societe'],
  ['company', 'organizacion empresa compania societa bedrijf организация 会社名'],
  ['jobtitle', 'jobtitle organizationtitle position arbeitstitel fonction puesto cargo functie'],
  [department, 'department organizationdepartment abteilung service departamento reparto afdeling'],
  [
    'dateofbirth',
    'birthday birthdate dateofbirth datebirth dob geburtstag geburtsdatum anniversaire',
  ],
  ['dateofbirth', 'datenaissance cumpleanos fechanacimiento compleanno aniversario verjaardag'],
  ['birthYear', 'birthyear geburtsjahr'],
  ['birthMonth', 'birthmonth geburtsmonat'],
  ['gender', 'gender sex geschlecht sexe sexo genero sesso geslacht'],
  ['webpage', 'webpage website homepage webseite pageweb paginaweb webpagina'],
  [
    'email',
    'email emailaddress mail emailadresse emailadres adressemessagerie adressemail courriel',
  ],
  ['email', 'adresseelectronique correoelectronico direccioncorreoelectronico enderecoemail'],
  ['email', 'indirizzopostaelettronica электроннаяпочта 電子メールアドレス'],
  [
    'mobile',
    'mobile mobilephone mobilenumber cell cellphone mobiltelefon mobiltelnr handy portable',
  ],
  ['mobile', 'telmobile telephonemobile movil telefonomovil cellulare celular mobieletelefoon'],
  ['mobile', 'телефонмобильный 携帯電話'],
  ['phone', 'phone phonenumber telephone tel telefon telefonnummer telefono telefone telefoon'],
  ['phone', 'companymainphone carphone haupttelefon телефон'],
  [fax, 'fax faxnumber faxnummer pager pagernumber pagernummer telecopie'],
  ['streetaddress', 'street streetaddress addressline strasse rue calle via rua straat'],
  ['wholeAddress', 'address adresse formatted'],
  ['streetaddress2', 'pobox addresspobox extendedaddress postfach boitepostale'],
  ['locality', 'city town ort stadt ville ciudad citta cidade plaats'],
  [
    'stateorprovince',
    'state region province stateprovince bundesland depregion provincia provinciaestado',
  ],
  [
    'postalcode',
    'postalcode zip zipcode postcode plz postleitzahl codepostal codigopostal cap cep',
  ],
  ['country', 'country countryregion land landregion pays paysregion pais paisregion paese'],
  [notes, 'notes note notizen remarques notas notities'],
];

const MEANINGS = new Map(
  NAMES.flatMap(([meaning, names]) =>
    names.split(' ').map((name): [string, Meaning] => {
      return [name.normalize('NFKD'), typeof meaning === 'string' ? { part: meaning } : meaning];
    }),
  ),
);

const PLACES = {
  Home: /^(home|personal|privat|privee?|domicile|personnel(le)?|particular|domicilio|thuis)$/,
  Work: /^(work|business|geschaftlich|dienstlich|bureau|professionnel(le)?|trabajo|ufficio|werk)$/,
  Other: /^(other|weiteres?|autre|otr[oa])$/,
};

const PRIMARY = /^(primary|primare|principale?)$/;
const SECONDARY = /^(secondary|sekundare|secondaire)$/;
const SMALL = /^(of|de|del|di|du|la|a|o)$/;

export function wordsOf(header: string): string[] {
  const plain = header
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ß', 'ss');
  return plain.match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
}

/** "Home Street 2" is the street, of the place Home, with the number 2. */
export function meaningOf(header: string): Meaning | undefined {
  const words = wordsOf(header);
  const whole = MEANINGS.get(words.join(''));
  if (whole) return whole;

  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const [label, place] = Object.entries(PLACES).find(([, pattern]) => has(pattern)) ?? [];
  const extras = [place, PRIMARY, SECONDARY, SMALL, /^\d+$/];
  const rest = words.filter((word) => !extras.some((pattern) => pattern?.test(word)));
  const meaning = MEANINGS.get(rest.join(''));
  if (!meaning) return undefined;

  const turn = has(SECONDARY) ? 2 : Number(words.find((word) => /^\d+$/.test(word)) ?? 1);
  const isStreet = meaning.part === 'streetaddress' || meaning.part === 'wholeAddress';
  const part = isStreet && turn > 1 ? 'streetaddress2' : meaning.part;
  const isOnly = part === 'phone' && has(PRIMARY);
  return { label, ...meaning, part, rank: part === 'email' ? turn : isOnly ? 1 : undefined };
}
