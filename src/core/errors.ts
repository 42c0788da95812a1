/** Stable: programs and the interface branch on these, never on the message. */
export type ErrorCode =
  | 'bad-file'
  | 'bad-request'
  | 'cancelled'
  | 'conflict'
  | 'damaged'
  | 'internal'
  | 'limit'
  | 'locked'
  | 'network'
  | 'newer-database'
  | 'not-allowed'
  | 'not-found'
  | 'storage-full'
  | 'wrong-passphrase';

/** An error as it crosses a message boundary. */
export interface Failure {
  code: ErrorCode;
  message: string;
}

/** A failure whose message is written for the person who will read it. */
export class CardcaseError extends Error implements Failure {
  override name = 'CardcaseError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof CardcaseError) return { code: error.code, message: error.message };
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === 'AbortError') return { code: 'cancelled', message: 'Cancelled. Nothing changed.' };
  if (name === 'QuotaExceededError') {
    return { code: 'storage-full', message: 'The disk is full. Nothing changed.' };
  }
  return { code: 'internal', message: `Something went wrong in Cardcase: ${message}` };
}
