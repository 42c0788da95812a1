import { CardcaseError } from './errors.ts';
import { NOTES_PER_RESULT } from './list-row.ts';
import { count } from './words.ts';

const MB = 1024 * 1024;

/** Every limit on input. docs/limits.md lists them for users. */
export const limits = {
  cardFileBytes: 5 * MB,
  contactFileBytes: 100 * MB,
  contactValues: 50,
  contactColumns: 1_000,
  archiveFiles: 50_000,
  backupBytes: 100 * MB,
  unpackedBytes: 500 * MB,
  listBytes: 200 * MB,
  listRows: 2_000_000,
  listColumns: 200,
  listTables: 50_000,
  sheetCells: 20_000_000,
  listRules: 5_000,
  listRuleChars: 8_000,
  listRuleSteps: 20_000,
  engineFileBytes: MB,
  engineSets: 50,
  engineItems: 40,
  engineHosts: 500,
  addedHosts: 100,
  cardLinks: 10,
  selectorChars: 500,
  appFileBytes: 30 * MB,
  appCodeBytes: 5 * MB,
  appDataBytes: 10 * MB,
  privateDataBytes: 2 * MB,
  appListItems: 500,
  scriptApps: 100,
  appsOnPage: 10,
  handlerSeconds: 5,
  consoleSeconds: 40,
  raisedEvents: 1_000,
  rangeItems: 100_000,
  logLines: 100,
  logLineChars: 1_000,
  replyBytes: 5 * MB,
  replySeconds: 15,
  flowingSeconds: 240,
  retries: 4,
  retrySeconds: 30,
  listingPages: 200,
  bookSeconds: 60,
  bookContacts: 20_000,
  remoteUrlChars: 1_800,
  serviceNoteChars: 20_000,
  nestingDepth: 100,
  xmlElements: 200_000,
  xmlAttributes: 200,
  claimsInRequest: 200,
  cardCopies: 20,
  certificateChars: 20_000,
  cardListItems: 128,
  statusListBytes: 32 * MB,
  nameChars: 200,
  labelChars: 60,
  claimChars: 2_000,
  pictureBytes: 25 * MB,
  imageChars: 200_000,
  shortestPassphrase: 8,
  accessRules: 500,
  ruleChars: 300,
  expressionSteps: 1_000,
  noteChars: 2_000,
  lineChars: 50_000,
  addressChars: 8_000,
  notesPerResult: NOTES_PER_RESULT,
} as const;

export function checkSize(what: string, bytes: number, limit: number): void {
  if (bytes > limit) throw new CardcaseError('limit', `${what} can be at most ${limit / MB} MB.`);
}

export function checkCount(what: string, amount: number, limit: number, unit: string): void {
  if (amount > limit) {
    throw new CardcaseError('limit', `${what} can have at most ${count(limit, unit)}.`);
  }
}
