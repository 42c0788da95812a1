/** Which reader to load for a file, from its first bytes. A reader may still decline it. */

export type Format = 'vcard' | 'ldif' | 'export' | 'archive' | 'table';

const ZIP = /^PK\p{Cc}{2}/u;
const VAULT_MEMBER = /export\.(attributes|data)|Proton Pass\//;
const CONTACTS_MEMBER = /Takeout\/|data\.json|\.(vcf|ldif)/i;

const OBJECT = /^\s*(\/\/.*\s+)?\{/;
const EXPORT_MEMBER =
  /"(Autofill( Profile)?|Contact Info|creditCards)"\s*:\s*\[|"addresses"\s*:\s*\[\s*\{[^]*"(guid|(given|family)-name|street-address|address-level2)"\s*:|"encrypted"\s*:\s*(true|false)|"vaults"\s*:\s*[{[]|"items"\s*:\s*\[\s*\{[^]*"(identity|login|secureNote|reprompt)"\s*:/;

/** Thunderbird writes an empty `dn` for a contact with neither a name nor an email. */
const LDIF = /^\s*(version: ?1\s*)?dn:/i;

/** A cell that names a person or an email, or a line of as many cells as an address book's header. */
const HEADER_CELL =
  /(^|[,;\t|])[ "]*((first|given|last|family|display|sur)[ _-]?name|(primary )?e-?mail[\w -]*|vorname|pr\S{1,3}nom|nombre|nome|voornaam|phone 1 - value)[ "]*([,;\t|]|$)/im;
const WIDE_LINE = /^(?:[^,;\t\r\n\0]{0,200}[,;\t]){35}/m;
const NO_TABLE = /^\s*([<{[]|%PDF|BEGIN:)|^PK|^.*\0/;

/** Text copied from a chat or a Markdown page comes in a code fence. */
export function unfenced(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^[ \t]*```.*$/gm, '') : text;
}

/** An archive from a password manager that may hold identities. */
export function isVaultArchive(start: string, fileName: string): boolean {
  return ZIP.test(start) && (VAULT_MEMBER.test(start) || /\.1pux$/i.test(fileName));
}

/** `head` has one character for each byte, unless the file is in UTF-16. */
export function formatOf(head: string, fileName: string): Format | undefined {
  const start = unfenced(head);
  if (ZIP.test(start))
    return isVaultArchive(start, fileName) || CONTACTS_MEMBER.test(start) ? 'archive' : undefined;
  if (OBJECT.test(start)) return EXPORT_MEMBER.test(start) ? 'export' : undefined;
  if (LDIF.test(start.replace(/^#.*/gm, ''))) return 'ldif';
  if (/^\s*BEGIN\s*:\s*VCARD/im.test(start)) return 'vcard';
  if (NO_TABLE.test(start)) return undefined;
  return HEADER_CELL.test(start) || WIDE_LINE.test(start) ? 'table' : undefined;
}
