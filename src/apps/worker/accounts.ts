import { toFailure } from '../../core/errors.ts';
import { announce } from '../../platform/worker/announce.ts';
import { redirectUri, signIn } from '../../platform/worker/sign-in.ts';
import { openAccounts, type Accounts } from '../oauth/accounts.ts';
import { logFor } from './log.ts';
import type { AppSender } from './sender.ts';
import type { AppServices } from './services.ts';

let opened: Accounts | undefined;

/** There is one, since it keeps an app's refreshes in turn. */
export function accountsOf(services: AppServices): Accounts {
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
