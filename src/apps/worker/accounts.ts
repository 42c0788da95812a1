import { openAccounts, type Accounts } from '../oauth/accounts.ts';
import { toFailure } from '../../core/errors.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { AppSender } from '../../platform/worker/sender.ts';
import type { Services } from '../../platform/worker/services.ts';
import { redirectUri, signIn } from '../../platform/worker/sign-in.ts';
import { logFor } from './log.ts';

let opened: Accounts | undefined;

/** There is one, since it keeps an app's refreshes in turn. */
export function accountsOf(services: Services): Accounts {
  return (opened ??= openAccounts({
    ...services,
    signIn: { redirectUri: redirectUri(), open: signIn },
  }));
}

/** A failure shows in the app's log, whatever the app does with it. */
export async function logged<Result>(
  sender: AppSender,
  name: string,
  work: Promise<Result>,
): Promise<Result> {
  return work.catch(async (error: unknown) => {
    await logFor(sender, 'error', `OAuth, ${name}: ${toFailure(error).message}`);
    announce('app-data');
    throw error;
  });
}
