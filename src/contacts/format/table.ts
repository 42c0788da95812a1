/** Contacts from the tables of Google, Outlook and Thunderbird, and from others with such headers. */
import { checkContactCount, type Found } from '../../core/contact.ts';
import { count, excerpt } from '../../core/words.ts';
import { isSecretName, refusePasswords } from '../../platform/unwanted.ts';
import { findTable } from './csv.ts';
import { numberedColumn, numberedPieces, type NumberedColumn } from './google.ts';
import { meaningOf, wordsOf } from './headers.ts';
import { inEnglish } from './layouts.ts';
import { gather, leftOut, type Findings, type Meaning, type Part, type Piece } from './pieces.ts';

const LIST_COLUMN = /^(sites?|domains?|host(name)?|colou?r|action)$/;

/** A list may name people too, beside its sites or numbers and its notes. */
function isContactHeader(header: string[]): boolean {
  if (inEnglish(header)) return true;
  if (header.some((name) => numberedColumn(name)?.member === 'value')) return true;
  const names = header.map((name) => wordsOf(name).join(''));
  if (names.some((name) => LIST_COLUMN.test(name))) return false;
  const parts = header.map((name) => meaningOf(name)?.part);
  const has = (...some: Part[]): boolean => some.some((part) => parts.includes(part));
  const hasKey = has('phone', 'mobile', 'webpage') || names.includes('url');
  // Address books call theirs "Notes".
  const isListLike = hasKey && names.some((name) => /^(note|comment|link|url)$/.test(name));
  if (has('givenname') && has('surname')) {
    if (has('dateofbirth', 'streetaddress', 'wholeAddress', 'postalcode')) return true;
    return !isListLike && (has('email', 'mobile') || (has('phone') && !names.includes('notes')));
  }
  const isNamed = has('fullName', 'givenname', 'surname');
  return isNamed && has('email') && (!hasKey || names.includes('displayname'));
}

/** Columns that repeat another or are about the entry itself. */
const BOOKKEEPING =
  /^(email\d?(type|displayname)|fileas|initials|initialen|priority|private|sensitivity|email\d?(typ|angezeigtername))$/;
/** What Outlook and Google write where the user has set nothing. */
const UNSET =
  /^([0./-]+|false|falsch|aus|faux|falso|normale?|smtp|unspecified|keine angabe|\* ?my ?contacts)$/i;
const TOTAL = /^(totals?|summe):?$/i;
const EMAIL = /^[^\s@()]+@[^\s@()]+\.\p{L}+$/u;

type Column = { numbered: NumberedColumn } | { meaning: Meaning } | { unknown: string };

function columnsOf(header: string[]): (Column | undefined)[] {
  const english = inEnglish(header) ?? header;
  const isGoogle = english.some((name) => numberedColumn(name)?.member === 'value');
  const parts = english.map((name) => meaningOf(name)?.part);
  // A "title" after the company is a job title, unless another column is.
  const company = parts.includes('jobtitle') ? -1 : parts.indexOf('company');
  return english.map((name, index) => {
    const numbered = isGoogle && numberedColumn(name);
    if (numbered) return { numbered };
    if (BOOKKEEPING.test(wordsOf(name).join(''))) return undefined;
    const meaning = meaningOf(name);
    if (!meaning) return { unknown: name };
    if (meaning.part === 'title' && company >= 0 && index > company)
      return { meaning: { part: 'jobtitle' } };
    return {
      meaning: meaning.part === 'email' ? { ...meaning, rank: meaning.rank ?? 1 } : meaning,
    };
  });
}

function personIn(columns: (Column | undefined)[], cells: string[], guessesEmail: boolean): Found {
  const numbered: [NumberedColumn, string][] = [];
  const pieces: Piece[] = [];
  for (const [index, text] of cells.entries()) {
    const column = columns[index];
    if (!column || !text) continue;
    if ('numbered' in column) numbered.push([column.numbered, text]);
    else if ('meaning' in column) pieces.push({ ...column.meaning, text });
    else if (guessesEmail && EMAIL.test(text)) pieces.push({ part: 'email', text });
    else if (!UNSET.test(text))
      pieces.push({ ...leftOut(excerpt(column.unknown, 40) || `Column ${index + 1}`), text });
  }
  return gather([...pieces, ...numberedPieces(numbered)]);
}

/** Nothing if the text is no table of contacts. */
export function readTable(text: string): Findings | undefined {
  const table = findTable(text, isContactHeader);
  if (!table) return undefined;
  const { header, rows } = table;
  if (header.some(isSecretName)) refusePasswords();
  checkContactCount(rows.length);
  const columns = columnsOf(header);
  // In a language that is not known here, Outlook's emails are told by their form.
  const guessesEmail =
    !!inEnglish(header) &&
    !columns.some((one) => one && 'meaning' in one && one.meaning.part === 'email');
  // The cells of a row that is too long are under the wrong names. A single cell is a remark.
  const fitting = rows.filter(
    (cells) =>
      cells.length > 1 && !TOTAL.test(cells[0] ?? '') && !cells.slice(header.length).some(Boolean),
  );
  const others = rows.length - fitting.length;
  return {
    people: fitting.map((cells) => personIn(columns, cells, guessesEmail)),
    leftOut: others > 0 ? [`${count(others, 'row')} whose cells do not fit the header`] : [],
  };
}
