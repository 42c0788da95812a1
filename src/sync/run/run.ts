/** One run: list, check, read, merge, write. It may stop at any await, and the next takes it up. */
import { SignInRefused } from '../../core/dav/client.ts';
import { CardcaseError, toFailure } from '../../core/errors.ts';
import { cipherOf } from '../format/sync-key.ts';
import { openLedger } from '../merge/ledger.ts';
import { hasEdits, reconcile, type Incoming, type Reconciling } from '../merge/reconcile.ts';
import { attachmentsIn, attachmentsOf, dropAttachments } from './attachments.ts';
import { pull } from './pull.ts';
import { push } from './push.ts';
import type { Session, SyncFile, Syncing } from './session.ts';
import { Stopped, syncStates, writerOf, type SyncState } from './state.ts';
import { findHarm, leaveSharedId, listFiles, ownFiles, type Harm } from './survey.ts';

export interface RunOptions {
  /** Set if the user has asked for this run, and so will see how it ends. */
  isAsked?: boolean;
  /** Set if the user has said to fill an emptied place again. */
  refills?: boolean;
}

const ATTEMPTS = 3;

export async function openSession(syncing: Syncing): Promise<Session> {
  const states = syncStates(syncing.vault);
  const state = await states.get('state');
  if (!state) throw new CardcaseError('not-found', 'Sync is not turned on.');
  let saved = JSON.stringify(state);
  return {
    ...syncing,
    state,
    ledger: await openLedger(syncing.vault),
    place: syncing.placeAt(state.address),
    cipher: await cipherOf(state.key),
    async save() {
      const text = JSON.stringify(state);
      if (text !== saved) await states.put([state]);
      saved = text;
    },
  };
}

function reconciling(
  session: Session,
  has: (id: string) => boolean,
  lacking: string[],
): Reconciling {
  const { kinds, ledger, state, place } = session;
  const attachments = attachmentsOf(session, (name) => lacking.push(name));
  return {
    kinds,
    ledger,
    attachments,
    wasErased: has,
    writer: writerOf(state),
    isSmall: !!place.small,
  };
}

export async function hasNewEdits(session: Session): Promise<boolean> {
  return hasEdits(reconciling(session, (await session.erasures.read()).has, []));
}

/** Merges without listing the folder, or with what has been read from it. */
export async function merge(session: Session, incoming: Incoming = new Map()): Promise<void> {
  const { state, ledger } = session;
  const erased = await session.erasures.read();
  const lacking: string[] = [];
  state.staying = await reconcile(reconciling(session, erased.has, lacking), incoming);
  await erased.forget();
  const needed = attachmentsIn(ledger.all());
  const lacks = lacking.some((name) => needed.has(name));
  if (lacks !== state.lacks) state.due.head = true;
  state.lacks = lacks;
  await session.save();
}

function noteHarm({ state, place }: Session, harm: Harm): void {
  const what =
    harm === 'damaged'
      ? `A file in ${place.label} was damaged.`
      : `Files were missing from ${place.label}, or it had been put back to an earlier state.`;
  state.fault = {
    message: `${what} Nothing here was deleted, and this device sends all that it has again. Choose Sync now to go on.`,
  };
  state.due.everything = true;
}

async function noteRetired({ vault, state: { retired } }: Session): Promise<void> {
  const states = syncStates(vault);
  const stored = await states.get('state');
  if (stored) await states.put([{ ...stored, retired }]);
}

/** Throws while something that another device has written has not arrived. */
function checkArrived({ state, place }: Session, unreadable: SyncFile[]): void {
  const peer = unreadable.map(({ device }) => state.peers[device]).find(Boolean);
  const what = peer
    ? `The latest changes from “${peer.name}” are damaged or unfinished in ${place.label}.`
    : `Part of a list is damaged or missing in ${place.label}.`;
  const remedy = peer
    ? 'Sync on that device, or retire it.'
    : 'Sync on a device that has the list.';
  if (peer ?? state.lacks)
    throw new CardcaseError('damaged', `${what} Nothing here was deleted. ${remedy}`);
}

/** Gives false, with nothing changed, if a file may be whole in a moment. */
async function attempt(session: Session, refills: boolean, isFirst: boolean): Promise<boolean> {
  const { state } = session;
  const files = ownFiles(session, await listFiles(session.place), refills);
  leaveSharedId(session, files);
  // Reading comes before checking, since only the heads tell a retired device from a lost file.
  const before = { ...state.peers };
  const { incoming, unreadable } = await pull(session, files);
  if (state.retired.includes(state.outbox.device)) {
    // Only this is kept, since what has just been read has not been merged.
    await noteRetired(session);
    throw new Stopped(
      'This device was retired from the sync on another device. Everything here has been kept. To sync again, connect it again.',
      'reconnect',
    );
  }
  if (unreadable.length > 0 && isFirst) return false;
  const harm = await findHarm(session, files, before);
  if (harm) noteHarm(session, harm);
  if (refills) state.fault = undefined;
  await merge(session, incoming);
  await push(session, files);
  await dropAttachments(session);
  await session.save();
  checkArrived(session, unreadable);
  return true;
}

async function attempts(syncing: Syncing, refills: boolean): Promise<void> {
  for (let turn = 1; ; turn++) {
    try {
      if (await attempt(await openSession(syncing), refills, turn === 1)) return;
      await syncing.pause();
    } catch (error) {
      if (turn >= ATTEMPTS || toFailure(error).code !== 'conflict') throw error;
    }
  }
}

function failureOf(error: unknown): SyncState['failure'] {
  const refused = error instanceof SignInRefused ? 'reconnect' : undefined;
  return { ...toFailure(error), remedy: error instanceof Stopped ? error.remedy : refused };
}

/** Gives the state afterwards, which says how the run ended, and the error if there was one. */
export async function runSync(
  syncing: Syncing,
  { isAsked = false, refills = false }: RunOptions = {},
): Promise<{ state: SyncState; error?: unknown }> {
  const error = await attempts(syncing, refills).catch((thrown: unknown) => thrown);
  const states = syncStates(syncing.vault);
  const before = await states.get('state');
  if (!before) throw error;
  const state = { ...before, failure: error === undefined ? undefined : failureOf(error) };
  if (isAsked && state.fault && !state.failure)
    state.fault = state.fault.isTold ? undefined : { ...state.fault, isTold: true };
  // The user has had a failure as the answer, and would take a second for the same harm.
  else if (isAsked && state.fault && state.failure?.code === 'damaged') state.fault = undefined;
  if (JSON.stringify(state) !== JSON.stringify(before)) await states.put([state]);
  return { state, error };
}
