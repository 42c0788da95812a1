/**
 * The key that the vault's records are sealed under.
 *
 *     device key ── set a passphrase ──▶ unlocked ◀── unlock ── locked
 *          ▲                              │    └─ lock, idle time, browser exit ─▶
 *          └──── remove the passphrase ───┘
 */
import { base64url } from 'jose';
import { randomBytes } from '../../../core/bytes.ts';
import { CardcaseError } from '../../../core/errors.ts';
import {
  checkNewPassphrase,
  deriveKeyBytes,
  importAesKey,
  newKdf,
  wrongPassphrase,
} from '../../../core/passphrase.ts';
import type { VaultHeader } from '../../schema.ts';
import type { VaultStatus } from '../../vault.ts';
import { seal, unseal } from './seal.ts';

/** An unlocked key. It is kept as bytes, because session storage cannot hold a `CryptoKey`. */
export interface HeldKey {
  key: string;
  /** Of the header that it belongs to. */
  salt: string;
  usedAt: number;
}

export interface KeyringEnvironment {
  now: () => number;
  /** Memory that outlives the worker and not the browser. */
  session: {
    get: () => Promise<HeldKey | undefined>;
    set: (held: HeldKey | undefined) => Promise<void>;
  };
  /** 0 for no limit. */
  idleMinutes: () => Promise<number>;
}

/** A key that is not yet in use. */
export interface NextKey {
  header: VaultHeader;
  key: CryptoKey;
  /** To be called once the header is stored. */
  adopt: () => Promise<void>;
}

export interface Keyring {
  status: () => Promise<VaultStatus>;
  /** Throws `locked`. It does not count as use, so pages and timers cannot keep the vault open. */
  key: () => Promise<CryptoKey>;
  markUsed: () => Promise<void>;
  unlock: (passphrase: string) => Promise<void>;
  lock: () => Promise<void>;
  /** A new key from this passphrase, or with none a new device key. */
  next: (passphrase?: string) => Promise<NextKey>;
}

const MINUTE = 60_000;

export async function newDeviceKey(): Promise<{ header: VaultHeader; key: CryptoKey }> {
  const bytes = randomBytes(32);
  const header = { protection: 'device', key: base64url.encode(bytes) } as const;
  return { header, key: await importAesKey(bytes) };
}

export async function deviceKeyOf({ key }: { key: string | CryptoKey }): Promise<CryptoKey> {
  return typeof key === 'string' ? importAesKey(base64url.decode(key)) : key;
}

export function openKeyring(
  currentHeader: () => Promise<VaultHeader>,
  { now, session, idleMinutes }: KeyringEnvironment,
): Keyring {
  async function next(passphrase?: string): Promise<NextKey> {
    let made: { header: VaultHeader; key: CryptoKey; held?: HeldKey };
    if (passphrase === undefined) {
      made = await newDeviceKey();
    } else {
      checkNewPassphrase(passphrase);
      const kdf = newKdf();
      const bytes = await deriveKeyBytes(passphrase, kdf);
      const key = await importAesKey(bytes);
      const check = await seal(key, 'check', true);
      const held = { key: base64url.encode(bytes), salt: kdf.salt, usedAt: now() };
      made = { header: { protection: 'passphrase', kdf, check }, key, held };
    }
    return { header: made.header, key: made.key, adopt: () => session.set(made.held) };
  }

  /** Goes by the clock, since timers stand still while the computer sleeps. */
  async function heldKey(): Promise<(HeldKey & { locksAt?: number }) | undefined> {
    const current = await currentHeader();
    if (current.protection === 'device') return undefined;
    const [held, minutes] = await Promise.all([session.get(), idleMinutes()]);
    if (!held) return undefined;
    const locksAt = minutes > 0 ? held.usedAt + minutes * MINUTE : undefined;
    const idle = locksAt !== undefined && (now() >= locksAt || now() < held.usedAt - MINUTE);
    if (!idle && held.salt === current.kdf.salt) return { ...held, locksAt };
    await session.set(undefined);
    return undefined;
  }

  return {
    next,
    async status() {
      const hasPassphrase = (await currentHeader()).protection === 'passphrase';
      const held = await heldKey();
      return { hasPassphrase, locked: hasPassphrase && !held, locksAt: held?.locksAt };
    },
    async key() {
      const current = await currentHeader();
      if (current.protection === 'device') return deviceKeyOf(current);
      const held = await heldKey();
      if (!held) throw new CardcaseError('locked', 'Your cards are locked. Unlock them first.');
      return importAesKey(base64url.decode(held.key));
    },
    async markUsed() {
      const held = await heldKey();
      if (held) await session.set({ key: held.key, salt: held.salt, usedAt: now() });
    },
    async unlock(passphrase) {
      const current = await currentHeader();
      if (current.protection === 'device') return;
      const bytes = await deriveKeyBytes(passphrase, current.kdf);
      if ((await unseal(await importAesKey(bytes), current.check)) !== true) wrongPassphrase();
      await session.set({ key: base64url.encode(bytes), salt: current.kdf.salt, usedAt: now() });
    },
    lock: () => session.set(undefined),
  };
}
