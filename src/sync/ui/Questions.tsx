/** What has arrived and waits for the user: consent, a large deletion, and conflicts. */
import type { VNode } from 'preact';
import { count, excerpt } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import type { Conflict, Review } from '../merge/review.ts';
import type { SyncPage } from './sync-page.ts';

/** By kind of thing: shows the `file` that the user is asked about. */
export type ArrivalViews = Record<string, (props: { file: string }) => VNode>;

type Waiting = Review['waiting'][number];

interface Props {
  page: SyncPage;
  review: Review;
  views: ArrivalViews;
}

const SHOWN_CONFLICTS = 100;

function Title({ label, name }: { label: string; name: string }): VNode {
  return (
    <>
      <bdi>{name}</bdi> <span class="muted small">{label}</span>
    </>
  );
}

function Answers({
  page,
  about,
  yes,
  no,
}: {
  page: SyncPage;
  about: Waiting[];
  yes: string;
  no?: string;
}): VNode {
  const shown = about.map(({ id, digest }) => ({ id, digest }));
  const answer = (isYes: boolean) => () => page.run(() => ask('sync.answer', { shown, isYes }));
  return (
    <div class="row end">
      {no && (
        <button class="button" disabled={page.busy} onClick={answer(false)}>
          {no}
        </button>
      )}
      <button class="button primary" disabled={page.busy} onClick={answer(true)}>
        {yes}
      </button>
    </div>
  );
}

function Arrival({ page, views, one }: Omit<Props, 'review'> & { one: Waiting }): VNode {
  const View = views[one.kind];
  return (
    <div class="stack sync-question" role="group" aria-label={one.name}>
      <h3>
        <Title {...one} />
      </h3>
      <p>{one.lines.join(' ')}</p>
      {View && one.file !== undefined && <View file={one.file} />}
      <Answers
        page={page}
        about={[one]}
        yes="Allow here"
        no={one.answer ? undefined : 'Not here'}
      />
    </div>
  );
}

function ConflictRow({ page, conflict }: { page: SyncPage; conflict: Conflict }): VNode {
  const { id, field, digest, name, fieldLabel, current, other } = conflict;
  const side = (title: string, text: string, label: string, usesOther: boolean): VNode => (
    <div class="stack sync-side">
      <span class="muted small">{title}</span>
      <p class="grow" dir="auto">
        {text}
      </p>
      <button
        class="button"
        disabled={page.busy}
        onClick={() => page.run(() => ask('sync.resolve', { id, field, digest, usesOther }))}
      >
        {label}
      </button>
    </div>
  );
  return (
    <div class="stack sync-question" role="group" aria-label={`${name}: ${fieldLabel}`}>
      <h3>
        <Title {...conflict} name={`${name}: ${fieldLabel}`} />
      </h3>
      <div class="fields">
        {side('In use', current ?? 'Nothing', 'Keep this', false)}
        {side('The other value', other, 'Use this instead', true)}
      </div>
    </div>
  );
}

export function Questions({ page, views, review: { waiting, conflicts } }: Props): VNode {
  const deletions = waiting.filter(({ isDeletion }) => isDeletion);
  const open = waiting.filter(({ isDeletion, answer }) => !isDeletion && !answer);
  const declined = waiting.filter(({ answer }) => answer === 'no');
  const arrival = (one: Waiting): VNode => <Arrival key={one.id} {...{ page, views, one }} />;
  return (
    <>
      {deletions.length > 0 && (
        <section class="panel stack">
          <h2>Another device has deleted {count(deletions.length, 'item')}</h2>
          <p dir="auto">{excerpt(deletions.map(({ name }) => name).join(', '), 1000)}</p>
          <p class="muted">
            They are still here. Deleting moves them to Recently deleted. Keeping them brings them
            back on every device.
          </p>
          <Answers page={page} about={deletions} yes="Delete them here too" no="Keep them" />
        </section>
      )}
      {open.length + declined.length > 0 && (
        <section class="panel stack">
          <h2>Waiting for your consent</h2>
          <p class="muted">
            These come from another device. They take effect here only if you allow them here.
          </p>
          {open.map(arrival)}
          {declined.length > 0 && (
            <details>
              <summary>{count(declined.length, 'change')} that you have not allowed here</summary>
              <div class="stack">{declined.map(arrival)}</div>
            </details>
          )}
        </section>
      )}
      {conflicts.length > 0 && (
        <section class="panel stack">
          <h2>{count(conflicts.length, 'conflict')}</h2>
          <p class="muted">
            Two devices changed the same thing before they had synced. Both values are kept until
            you choose.
          </p>
          {conflicts.slice(0, SHOWN_CONFLICTS).map((conflict) => (
            <ConflictRow
              key={conflict.id + conflict.field + conflict.digest}
              {...{ page, conflict }}
            />
          ))}
        </section>
      )}
    </>
  );
}
