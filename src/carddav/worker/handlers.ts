import { matcherFor } from '../../cards/search.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import { PPID } from '../../core/claims.ts';
import { davClient, parsePlace } from '../../core/dav/client.ts';
import { CardcaseError } from '../../core/errors.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { editContact } from '../edit.ts';
import { discover } from '../format/discover.ts';
import type { uriCardMessages } from '../messages.ts';
import { claimsOf } from '../provider.ts';
import { isSameMember } from '../spelling.ts';
import {
  addUriCard,
  bare,
  changeCard,
  freshen,
  refreshUriCard,
  subjectsOf,
  uriCard,
} from '../sync.ts';

const MOST_SHOWN = 50;

export function uriCardHandlers(services: CardServices): HandlersOf<typeof uriCardMessages> {
  const { registry, fetch } = services;
  const changing = <Value>(work: Promise<Value>): Promise<Value> =>
    work.finally(() => announce('cards'));
  return {
    'uri.add': ({ job: jobId, address, via, book, ...given }) =>
      runJob(jobId, async (job) => {
        const { url: typed, login } = parsePlace(address, given);
        const url = via ? parsePlace(via, given).url : typed;
        const client = davClient(fetch, url, login, { job });
        const discovered = await discover(client, url);
        if (!Array.isArray(discovered)) return discovered;
        const found = discovered.filter((one) => one.url === (book ?? one.url));
        if (!found[0])
          throw new CardcaseError('not-found', `${client.host} has no address book for you.`);
        return found.length > 1 ? found : changing(addUriCard(services, found[0], login, job));
      }),
    'uri.refresh': ({ job, id }) =>
      changing(runJob(job, (running) => refreshUriCard(services, id, running))),
    async 'uri.freshen'({ id }) {
      const wanted = (await registry.list()).entries.filter(
        (one) => one.card.kind === 'uri' && one.id === (id ?? one.id),
      );
      await Promise.all(wanted.map((one) => changing(freshen(services, one.id))));
    },
    async 'uri.subjects'({ id, query, claims }) {
      const [card, matches] = [await uriCard(registry, id), matcherFor(query)];
      const found = (await subjectsOf(registry, id)).filter(
        (one) =>
          matches([one.name, ...Object.values(one.claims)]) &&
          claims.every((uri) => uri === PPID || uri in claimsOf(card, one)),
      );
      return { subjects: found.slice(0, MOST_SHOWN).map(bare), foundCount: found.length };
    },
    async 'uri.pick'({ id, subject: uri }) {
      const subject = (await subjectsOf(registry, id)).find((one) => isSameMember(one.uri, uri));
      if (!subject) throw new CardcaseError('not-found', 'That contact is no longer there.');
      await changeCard(registry, id, (card) => ({ ...card, subject: bare(subject) }));
      await changing(freshen(services, id));
    },
    'uri.edit': ({ id, ...edit }) => changing(editContact(services, id, edit)),
  };
}
