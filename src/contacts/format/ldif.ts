/** LDIF (RFC 2849), as Thunderbird and directory servers write it. */
import { fromBase64 } from '../../core/bytes.ts';
import { addPhoto, checkContactCount, type Found } from '../../core/contact.ts';
import { CardcaseError } from '../../core/errors.ts';
import { decodeUtf8, DEFAULT_CODE_PAGE, linesOf } from '../../core/text.ts';
import { excerpt } from '../../core/words.ts';
import { tally } from './items.ts';
import {
  chatName,
  department,
  fax,
  gather,
  home,
  leftOut,
  meaningIn,
  nickname,
  notes,
  work,
  type Findings,
  type Meanings,
  type Piece,
} from './pieces.ts';

interface Attribute {
  /** Without its options, such as `;lang-de`. */
  name: string;
  /** `:` before base64, `<` before a URL. */
  mark: string;
  value: string;
  line: number;
}

const ATTRIBUTES: Meanings = {
  givenname: 'givenname',
  sn: 'surname',
  surname: 'surname',
  cn: 'fullName',
  personaltitle: 'title',
  middlename: 'middlename',
  mozillanickname: nickname,
  xmozillanickname: nickname,
  mail: { part: 'email', rank: 1 },
  mozillasecondemail: 'email',
  xmozillasecondemail: 'email',
  mobile: 'mobile',
  cellphone: 'mobile',
  homephone: home('phone'),
  telephonenumber: work('phone'),
  facsimiletelephonenumber: fax,
  fax,
  pager: fax,
  mozillahomestreet: home('streetaddress'),
  homepostaladdress: home('wholeAddress'),
  mozillahomestreet2: home('streetaddress2'),
  mozillahomelocalityname: home('locality'),
  mozillahomestate: home('stateorprovince'),
  mozillahomepostalcode: home('postalcode'),
  mozillahomecountryname: home('country'),
  street: work('streetaddress'),
  streetaddress: work('streetaddress'),
  postaladdress: work('wholeAddress'),
  mozillaworkstreet2: work('streetaddress2'),
  postofficebox: work('streetaddress2'),
  l: work('locality'),
  locality: work('locality'),
  st: work('stateorprovince'),
  postalcode: work('postalcode'),
  c: work('country'),
  countryname: work('country'),
  o: 'company',
  company: 'company',
  ou: department,
  department,
  title: 'jobtitle',
  mozillahomeurl: 'webpage',
  mozillaworkurl: 'webpage',
  labeleduri: 'webpage',
  birthyear: 'birthYear',
  birthmonth: 'birthMonth',
  birthday: 'dateofbirth',
  description: notes,
  nsaimid: chatName,
  userpassword: leftOut('Password'),
};

const BOOKKEEPING = /^(dn|objectclass|changetype|\w+timestamp|x?mozillausehtmlmail|displayname)$/i;

function refuse(line: number, fault: string): never {
  throw new CardcaseError('bad-file', `Line ${line} of this LDIF file ${fault}.`);
}

/** An entry starts at its `dn`, so stray or missing empty lines do no harm. */
function entriesOf(text: string): Attribute[][] {
  const entries: Attribute[][] = [];
  let last: { value: string } = { value: '' };
  for (const { text: line, number } of linesOf(text)) {
    if (!line.trim() || line === '-') continue;
    if (line.startsWith('#')) last = { value: '' };
    else if (/^[ \t]/.test(line)) last.value += line.slice(1);
    else {
      const [head, name = '', mark = ''] =
        /^([\w.-]+)[\w;-]* ?:([:<]?) */.exec(line.slice(0, 300)) ?? [];
      if (!head) refuse(number, 'is not a name, a colon and a value');
      const attribute = { name, mark, value: line.slice(head.length), line: number };
      if (/^dn$/i.test(name)) checkContactCount(entries.push([]));
      entries.at(-1)?.push(attribute);
      last = attribute;
    }
  }
  return entries;
}

function textOf({ mark, value, line }: Attribute): string {
  if (mark !== ':') return value;
  try {
    const bytes = fromBase64(value);
    return decodeUtf8(bytes) ?? new TextDecoder(DEFAULT_CODE_PAGE).decode(bytes);
  } catch {
    return refuse(line, 'has damaged base64');
  }
}

const isPhoto = ({ name }: Attribute): boolean => /^(jpeg|thumbnail)?photo$/i.test(name);

function pieceOf(attribute: Attribute): Piece {
  const { name, mark, value } = attribute;
  const meaning = meaningIn(ATTRIBUTES, name.toLowerCase());
  // A value at a URL is never fetched.
  if (!meaning || mark === '<') return { ...leftOut(excerpt(name, 30)), text: value };
  const text = textOf(attribute);
  return { ...meaning, text: /postaladdress$/i.test(name) ? text.replaceAll('$', '\n') : text };
}

function personIn(entry: Attribute[]): Found {
  const values = entry.filter((one) => !isPhoto(one) && !BOOKKEEPING.test(one.name));
  const found = gather(values.map(pieceOf));
  for (const { value } of entry.filter(isPhoto)) addPhoto(found, value);
  return found;
}

/** Nothing for a person. */
function otherKind(entry: Attribute[]): string | undefined {
  const classes = entry.filter(({ name }) => /^objectclass$/i.test(name)).map(textOf);
  if (classes.some((name) => /group/i.test(name))) return 'mailing list';
  const isPerson = classes.length === 0 || classes.some((name) => /person|contact/i.test(name));
  return isPerson ? undefined : 'other record';
}

export function readLdif(text: string): Findings {
  const entries = entriesOf(text);
  return {
    people: entries.filter((entry) => !otherKind(entry)).map(personIn),
    leftOut: tally(entries.flatMap((entry) => otherKind(entry) ?? [])),
  };
}
