/** Files that no feature may take, whatever else they look like. */
import { CardcaseError } from '../core/errors.ts';

/** Archives by the names of their first members, KeePass's database and XML, and Password Safe. */
const CONTAINER =
  /^PK\p{Cc}{2}[^]*(export\.(attributes|data)|Proton Pass\/|(credentials|passwords|logins|securenotes)\.(csv|json))|^\p{Cc}Ù¢|^PWS3|^\s*<[^]*(<KeePassFile|<pwlist|<!DOCTYPE KEEPASSX)/iu;
const CONTAINER_NAME = /\.(1pux|1pif|opvault|kdbx?|psafe3|dash|enpassbackup)$/i;

/** The last two are Russian and Chinese in their old code pages, read as Windows-1252. */
export const PASSWORD = String.raw`pass(?:[ _-]?(?:word|wort|phrase|code)s?|wd|ord)?|pwd?|kennwort|mots?[ _]?de[ _]?passe|contrase\S{1,2}a|contrasenya|senha|palavra-passe|wachtwoord|has\S{1,2}o|heslo|geslo|lozinka|jelsz\S{1,2}|l\S{1,2}senord|adgangskode|salasana|parol[aă]?|[şs]ifre|kata[ _]?sandi|mật[ _]?khẩu|парол[ьа]|κωδικός(?: πρόσβασης)?|סיסמה|كلمة (?:المرور|السر)|पासवर्ड|รหัสผ่าน|パスワード|密[码碼]|비밀번호|암호|ïàðîëü|ÃÜÂë`;
const SECRET_NAME = new RegExp(
  String.raw`^(?:(?:login|account|user|site|current|saved|encrypted)[ _.-]?)?(?:${PASSWORD}|t?otp(?:auth|secret|url)?|cv[cv]|cc_number)(?:[ _]?value| ?\(.*\))?$`,
  'iu',
);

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

/** Whether a column or a field of this name holds a password or the like. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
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
