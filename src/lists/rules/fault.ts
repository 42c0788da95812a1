import { CardcaseError } from '../../core/errors.ts';

/** The cause is a clause, since it is shown after the number of its line. */
export function fault(cause: string): never {
  throw new CardcaseError('bad-request', cause);
}
