/** Runs one sync at a time, and keeps the summary that the popup goes by. */
import browser from 'webextension-polyfill';
import { Busy } from '../../core/dav/patience.ts';
import { SignInRefused } from '../../core/dav/client.ts';
import { createQueue, type Queue } from '../../core/queue.ts';
import type { SyncedKinds } from '../../platform/synced.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { Services } from '../../platform/worker/services.ts';
import { openLedger } from '../merge/ledger.ts';
import { reviewOf } from '../merge/review.ts';
import { hasNewEdits, openSession, runSync, type RunOptions } from '../run/run.ts';
import type { Syncing } from '../run/session.ts';
import { syncStates } from '../run/state.ts';
import { keepAlarm } from './alarm.ts';
import { surroundings } from './surroundings.ts';

/** After an `edit`, nothing is asked of the server unless something that is synced has changed. */
export type Cause = 'edit' | 'time';

export interface Runner {
  syncing: Syncing;
  /** For whatever reads or writes the state. */
  inTurn: Queue;
  /** These two must be called in turn. */
  run: (options: RunOptions) => Promise<void>;
  turnOff: () => Promise<void>;
  soon: (cause: Cause, seconds: number) => void;
}

const KEEP_ALIVE_MILLISECONDS = 15_000;
const DAY = 86_400_000;
const BUSY_SECONDS = 300;

/** The browser stops a worker that has called none of its APIs for 30 seconds. */
async function keptAlive<T>(work: () => Promise<T>): Promise<T> {
  const timer = setInterval(() => void browser.runtime.getPlatformInfo(), KEEP_ALIVE_MILLISECONDS);
  return work().finally(() => clearInterval(timer));
}

/** A server that has refused the sign-in would take more tries for an attack. */
function restAfter(error: unknown): number | undefined {
  if (error instanceof SignInRefused) return DAY;
  return error instanceof Busy ? (error.seconds ?? BUSY_SECONDS) * 1000 : undefined;
}

export function openRunner(services: Services, kinds: SyncedKinds): Runner {
  const { vault, settings, now } = services;
  const syncing = surroundings(services, kinds);
  const queue = createQueue();
  const inTurn: Queue = (task) => queue(() => keptAlive(task));
  let planned: { timer: ReturnType<typeof setTimeout>; at: number; cause: Cause } | undefined;

  async function turnOff(): Promise<void> {
    await settings.set('sync', undefined);
    await settings.set('syncErased', undefined);
    await keepAlarm(false);
    announce('sync');
  }

  async function run(options: RunOptions): Promise<void> {
    // This run does what the planned one would have.
    clearTimeout(planned?.timer);
    planned = undefined;
    const { state, error } = await runSync(syncing, options);
    const { waiting, conflicts } = await reviewOf({ kinds, ledger: await openLedger(vault) });
    const { since = now(), succeededAt } = (await settings.get('sync')) ?? {};
    const rest = restAfter(error);
    await settings.set('sync', {
      since,
      succeededAt: state.failure ? succeededAt : now(),
      isFailing: (state.failure ?? state.fault) !== undefined,
      questions: waiting.filter(({ answer }) => !answer).length + conflicts.length,
      restsUntil: rest === undefined ? undefined : now() + rest,
    });
    announce('sync');
  }

  async function runByItself(cause: Cause): Promise<void> {
    const summary = await settings.get('sync');
    await keepAlarm(summary !== undefined);
    if (!summary || (await vault.status()).locked) return;
    // The vault has been erased, and the key with it.
    if (!(await syncStates(vault).get('state'))) return turnOff();
    const rest = (summary.restsUntil ?? 0) - now();
    if (rest > 0 && rest <= DAY) return;
    if (cause === 'time' || (await hasNewEdits(await openSession(syncing)).catch(() => true)))
      await run({});
  }

  return {
    ...{ syncing, inTurn, run, turnOff },
    soon(given, seconds) {
      const cause = planned?.cause === 'time' ? 'time' : given;
      const at = Math.min(planned?.at ?? Infinity, performance.now() + seconds * 1000);
      clearTimeout(planned?.timer);
      const plan = { cause, at, timer: setTimeout(start, at - performance.now()) };
      planned = plan;
      function start(): void {
        inTurn(async () => {
          if (planned !== plan) return;
          planned = undefined;
          await runByItself(cause);
        }).catch(console.warn);
      }
    },
  };
}
