/** Files that no feature may take, whatever else they look like. */
import { CardcaseError } from '../core/errors.ts';

/** Archives by the names of their first members, KeePass's database and XML, and Password Safe. */
const CONTAINER =
  /^PK\p{Cc}{2}[^]*(export\.(attributes|data)|Proton Pass\/|(credentials|passwords|logins|securenotes)\.(csv|json))|^\p{Cc}Ù¢|^PWS3|^\s*<[^]*(<KeePassFile|<pwlist|<!DOCTYPE KEEPASSX)/iu;
const CONTAINER_NAME = /\.(1pux|1pif|opvault|kdbx?|psafe3|dash|enpassbackup)$/i;

const MARK = /^\s*(#! ?\/|<\?php|@echo off)|^[\s/*]{0,20}==User(Script|Style)==|^@-moz-document/im;

/** The message quotes nothing from the file. */
export function refusePasswords(): never {
  throw new CardcaseError(
    'bad-file',
    'This file holds saved passwords. Cardcase is not a password manager and has kept nothing of it. Leave them in your password manager, and delete this export if you no longer need it.',
  );
}

/** `start` is the file's first bytes, one character for each. */
export function isPasswordContainer(fileName: string, start: string): boolean {
  return CONTAINER_NAME.test(fileName) || CONTAINER.test(start);
}

export function refuseCode(): never {
  throw new CardcaseError(
    'bad-file',
    'This file is program code, such as a user script or a style sheet, and not a list. To run code of your own, write an app under Apps.',
  );
}

export function hasCodeMark(text: string): boolean {
  return MARK.test(text.slice(0, 4096));
}
