import type { CardServices } from '../../cards/worker/services.ts';
import { parsePlace, type Login } from '../../core/dav/client.ts';
import { CardcaseError } from '../../core/errors.ts';
import { cleanText } from '../../core/text.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { openLedger } from '../merge/ledger.ts';
import { answer, resolve, reviewOf, type Reviewing } from '../merge/review.ts';
import { clearBrowserPlace } from '../places/browser-storage.ts';
import type { Address } from '../places/place.ts';
import { connect, disconnect, withRetired } from '../run/connect.ts';
import { merge, openSession } from '../run/run.ts';
import { syncStates, writerOf } from '../run/state.ts';
import type { syncMessages, SyncView } from '../sync-messages.ts';
import { keepAlarm } from './alarm.ts';
import type { Runner } from './runner.ts';
import { syncStorage } from './surroundings.ts';

const SHOWN_LEFT_OUT = 300;

function addressOf(folder: (Login & { address: string }) | undefined): Address {
  if (!folder) return { kind: 'browser' };
  const { url, login } = parsePlace(folder.address, folder);
  const { origin, pathname } = new URL(url);
  return { kind: 'webdav', url: origin + pathname.replace(/\/?$/, '/'), login };
}

async function viewOf(
  { vault, settings }: CardServices,
  { syncing }: Runner,
): Promise<SyncView | undefined> {
  const state = await syncStates(vault).get('state');
  if (!state) return undefined;
  const { address, name, failure, fault, peers, retired, staying, unsent } = state;
  const leftOut = [...staying, ...unsent.items];
  return {
    ...(await reviewOf({ kinds: syncing.kinds, ledger: await openLedger(vault) })),
    name,
    folder:
      address.kind === 'webdav'
        ? { url: address.url, username: address.login?.username ?? '' }
        : undefined,
    succeededAt: (await settings.get('sync'))?.succeededAt,
    failure: failure ?? (fault && { code: 'damaged', message: fault.message }),
    devices: Object.entries(peers).flatMap(([id, { name: theirs, writtenAt }]) =>
      retired.includes(id) ? [] : { id, name: theirs, writtenAt },
    ),
    leftOut: leftOut.slice(0, SHOWN_LEFT_OUT),
    leftOutCount: leftOut.length,
  };
}

export function syncHandlers(
  services: CardServices,
  runner: Runner,
): HandlersOf<typeof syncMessages> {
  const { vault, settings, registry, now } = services;
  const { syncing, inTurn, run } = runner;

  /** The answer takes effect here even if the folder cannot be reached. */
  const decide = (note: (reviewing: Reviewing) => Promise<void>): Promise<void> =>
    inTurn(async () => {
      const session = await openSession(syncing);
      await note({ ...session, writer: writerOf(session.state) });
      await merge(session);
      await run({});
    });

  return {
    'sync.view': () => viewOf(services, runner),
    'sync.connect': ({ folder, passphrase, name }) =>
      inTurn(async () => {
        const address = addressOf(folder);
        await connect(syncing, { address, passphrase, name: cleanText(name) || 'Unnamed device' });
        await settings.set('sync', { since: now(), isFailing: false, questions: 0 });
        await keepAlarm(true);
        await run({ isAsked: true, refills: true });
      }),
    'sync.now': ({ refills }) => inTurn(() => run({ isAsked: true, refills })),
    'sync.disconnect': () => inTurn(() => disconnect(syncing).then(runner.turnOff)),
    'sync.clearBrowserStorage': () => inTurn(() => clearBrowserPlace(syncStorage)),
    'sync.retire': ({ id }) =>
      inTurn(async () => {
        await syncStates(vault).put([withRetired((await openSession(syncing)).state, id)]);
        await run({});
      }),
    'sync.answer': ({ shown, isYes }) => decide((reviewing) => answer(reviewing, shown, isYes)),
    'sync.resolve': ({ usesOther, ...conflict }) =>
      decide((reviewing) => resolve(reviewing, conflict, usesOther)),

    async 'sync.card'({ id }) {
      const { card, provider, deviceOnly = false } = await registry.get(id);
      return { deviceOnly, reason: provider.whyOneDevice?.(card) };
    },
    async 'sync.keepHere'({ id, deviceOnly }) {
      await registry.updateOne(id, (entry) => {
        if (entry.removedAt !== undefined)
          throw new CardcaseError('not-found', 'That card has been deleted.');
        return { ...entry, deviceOnly: deviceOnly || undefined };
      });
      announce('cards');
    },
  };
}
