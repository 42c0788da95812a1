import { TokenError } from './token-error.ts';

/** Where a relying party keeps the nonces that it has handed out. */
export interface NonceStore {
  /** `expiresAt` is in milliseconds since 1970. */
  add: (nonce: string, expiresAt: number) => void | Promise<void>;
  /** Removes the nonce and says whether it was there and still valid. Must be atomic. */
  take: (nonce: string) => boolean | Promise<boolean>;
}

/** Anyone can ask a site for nonces, so the oldest give way rather than fill the memory. */
const CAPACITY = 100_000;

/** Right for a site that runs as one process. */
export function memoryNonceStore(now: () => number): NonceStore {
  const expiries = new Map<string, number>();
  return {
    add(nonce, expiresAt) {
      for (const [oldest, expiry] of expiries) {
        if (expiry > now() && expiries.size < CAPACITY) break;
        expiries.delete(oldest);
      }
      expiries.set(nonce, expiresAt);
    },
    take(nonce) {
      const expiry = expiries.get(nonce) ?? 0;
      expiries.delete(nonce);
      return expiry > now();
    },
  };
}

/** Where a relying party notes the SAML tokens that it has accepted, since those have no nonce. */
export interface UsedTokenStore {
  /** Notes the id until `expiresAt`, and says whether it was new. Must be atomic. */
  add: (id: string, expiresAt: number) => boolean | Promise<boolean>;
}

/** Forgetting a live token would let it be used again, so a full record refuses new ones. */
export function memoryUsedTokens(now: () => number): UsedTokenStore {
  const expiries = new Map<string, number>();
  let firstExpiry = Infinity;

  function forgetExpired(): void {
    firstExpiry = Infinity;
    for (const [id, expiry] of expiries) {
      if (expiry <= now()) expiries.delete(id);
      else firstExpiry = Math.min(firstExpiry, expiry);
    }
  }

  return {
    add(id, expiresAt) {
      if ((expiries.get(id) ?? 0) > now()) return false;
      if (expiries.size >= CAPACITY && firstExpiry <= now()) forgetExpired();
      if (expiries.size >= CAPACITY)
        throw new TokenError('unavailable', 'The record of used tokens is full. Try again later.');
      expiries.set(id, expiresAt);
      firstExpiry = Math.min(firstExpiry, expiresAt);
      return true;
    },
  };
}
