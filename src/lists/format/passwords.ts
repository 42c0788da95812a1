/** Tells a password manager's export, which has a column of sites and so looks like a list. */
import { isSecretName, PASSWORD } from '../../platform/unwanted.ts';
import { isHeader } from './column-names.ts';
import { recordsOf } from './records.ts';
import { toColor } from './row.ts';
import { isKey } from './sites.ts';

const USER_NAME =
  /user|login|account|e-?mail|benutzer|utilisateur|identifiant|usu[aá]rio|utente|gebruiker/i;
const ITEM_NAME = /url|site|web|host|domain|name|title/i;

/** A member that holds a password, or one that only a password manager writes. */
const SECRET_MEMBER = new RegExp(
  String.raw`["'{,]\s?(?:(?:login|encrypted)_?)?(?:${PASSWORD})["']?\s{0,9}:\s{0,9}["']|"designation"\s*:\s*"password"|"(?:passwordHistory|passwordProtected|encKeyValidation\w*|totpUri|loginFields)"\s*:|"encrypted"\s*:\s*\w+,\s*"(?:folders|collections|vaults|items)"|"sensitive"\s*:\s*(?:1|true),\s*"type"\s*:\s*"password"`,
  'iu',
);
/** As in an export to plain text, which has a few lines for each account. */
const SECRET_LINE = new RegExp(String.raw`^[ \t-]{0,9}(?:${PASSWORD}) ?[:=] ?\S+\r?$`, 'imu');
/** Address, user name and password with colons between them. A port is no user name. */
const JOINED_ACCOUNT = /^\s*https?:\/\/[\w.-]+\/?:\p{L}[^\s:/]*:\S/u;

const SAMPLE_CHARS = 20_000;
const SAMPLE_RECORDS = 40;

function namesSecret(cells: string[]): boolean {
  const others = cells.filter((cell) => !isSecretName(cell));
  if (others.length === cells.length || cells.some(isKey)) return false;
  return others.some((cell) => USER_NAME.test(cell) || ITEM_NAME.test(cell) || /[^ -~]/.test(cell));
}

/** One word that mixes small letters with digits or signs, and is nothing else that a list holds. */
function looksSecret(cell = ''): boolean {
  const mixed = /^\S{6,}$/.test(cell) && /\p{Ll}/u.test(cell) && /[\d!@#$%^&*+=?~]/.test(cell);
  return mixed && !isKey(cell) && !toColor(cell) && !/^https?:|^[^@]+@[^@]+\.\p{L}+$/u.test(cell);
}

/** Without a header that says so, the sign is a site, a one-word user name and a secret after it. */
function hasAccountColumns(records: string[][]): boolean {
  const rows = records.filter((cells) => cells.length > 2 && cells.some(isKey));
  const header = records.find(isHeader);
  return (rows[0] ?? []).some((_, user) => {
    const name = header?.[user];
    if (name !== undefined && !USER_NAME.test(name) && /^[ -~]*$/.test(name)) return false;
    const accounts = rows.filter(
      (cells) =>
        /^[\p{L}\d][\p{L}\d@._+-]*$/u.test(cells[user] ?? '') &&
        looksSecret(cells[user + 1]) &&
        cells.some((cell, index) => index !== user && isKey(cell)),
    );
    return accounts.length * 2 >= rows.length;
  });
}

function recordsIn(text: string, delimiter: string): string[][] {
  const records: string[][] = [];
  for (const { cells } of recordsOf(text, delimiter)) {
    const bare = cells.map((cell) => cell.trim().replace(/^["'[# ]{1,9}|["'\]]{1,9}$/g, ''));
    if (bare.some(Boolean) && records.push(bare) === SAMPLE_RECORDS) break;
  }
  return records;
}

function isPasswordTable(text: string): boolean {
  return [',', ';', '\t', '|'].some((delimiter) => {
    const records = recordsIn(text, delimiter);
    // A title can name a site, too.
    const firstRow = records.findIndex(
      ([first = '', ...rest]) => rest.some(Boolean) && [first, ...rest].some(isKey),
    );
    const above = firstRow < 0 ? records : records.slice(0, firstRow);
    return above.some(namesSecret) || hasAccountColumns(records);
  });
}

export function holdsPasswords(text: string, isJson: boolean): boolean {
  const start = text.slice(0, SAMPLE_CHARS);
  if (isJson) {
    const isTable = /^\s*\[\s*\[/.test(start);
    const lines = (): string =>
      start.replace(/\s*\n\s*/g, '').replace(/\]\s*,\s*\[|\[\s*\[|\]\s*\]/g, '\n');
    return SECRET_MEMBER.test(text) || (isTable && isPasswordTable(lines()));
  }
  // Columns may be parted by spaces, so the first line that is no comment is tried as words.
  const spaced = start.replace(/^[#!].*| +/gm, '\t');
  const [first = []] = recordsIn(spaced, '\t');
  return (
    SECRET_LINE.test(start) ||
    JOINED_ACCOUNT.test(start) ||
    isPasswordTable(start) ||
    (isHeader(first) && first.some((cell) => USER_NAME.test(cell)) && namesSecret(first))
  );
}
