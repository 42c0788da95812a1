import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { ModuleOf } from '../../catalog.ts';
import { toNumber, toText } from '../../../apps/libraries/values.ts';

const numeric =
  (work: (...numbers: number[]) => number) =>
  (...given: unknown[]): number =>
    work(...given.map(toNumber));

const digest =
  (hash: (bytes: Uint8Array) => Uint8Array) =>
  (text: unknown): string =>
    bytesToHex(hash(utf8ToBytes(toText(text))));

export const math: ModuleOf<'math'> = {
  /** From 0 to `most`, both included. */
  random: numeric((most = 1) => Math.floor(Math.random() * (most + 1))),
  abs: numeric(Math.abs),
  ceiling: numeric(Math.ceil),
  floor: numeric(Math.floor),
  int: numeric(Math.trunc),
  round: numeric(Math.round),
  sqrt: numeric(Math.sqrt),
  exp: numeric(Math.exp),
  log: numeric(Math.log),
  power: numeric(Math.pow),
  sin: numeric(Math.sin),
  cos: numeric(Math.cos),
  tan: numeric(Math.tan),
  pi: () => Math.PI,
  md5: digest(md5),
  sha1: digest(sha1),
  sha256: digest(sha256),
};

export const random: ModuleOf<'random'> = {
  // Not `crypto.randomUUID`, which a page on plain http lacks.
  uuid: () =>
    bytesToHex(crypto.getRandomValues(new Uint8Array(16))).replace(
      /(.{8})(.{4}).(.{3}).(.{3})/,
      '$1-$2-4$3-a$4-',
    ),
};
