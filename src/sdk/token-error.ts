export type TokenErrorCode =
  | 'malformed'
  | 'bad-signature'
  | 'wrong-audience'
  | 'expired'
  | 'bad-nonce'
  | 'replayed'
  | 'missing-claim'
  | 'untrusted-issuer'
  | 'revoked'
  | 'unavailable';

/** Why a token was refused. The codes are stable; the messages are not. */
export class TokenError extends Error {
  override name = 'TokenError';

  constructor(
    readonly code: TokenErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
