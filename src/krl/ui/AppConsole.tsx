import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RulesetSummary } from '../ruleset-file.ts';
import { excerpt, listOf } from '../../core/words.ts';
import type { PayloadOf, ReplyOf } from '../../platform/messages/table.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { useDraft } from '../../platform/ui/drafts.ts';
import { ask } from '../../platform/ui/ask.ts';

type Kind = PayloadOf<'console.run'>['kind'];

type Typed = { kind: Kind } & Record<Kind, { name: string; json: string }>;

const SHOWN_CHARS = 100_000;

const words = {
  event: { choice: 'Raise an event', name: 'Event', json: 'Attributes', submit: 'Raise' },
  query: { choice: 'Run a query', name: 'Function', json: 'Arguments', submit: 'Run' },
};

function resultText({ directives, ...rest }: ReplyOf<'console.run'>): string {
  if ('value' in rest) return JSON.stringify(rest.value, null, 2);
  const lines = directives.map(
    ({ name, options, meta }) =>
      `${name}, from the rule ${meta.rule_name}\n${JSON.stringify(options, null, 2)}`,
  );
  return lines.join('\n\n') || 'No rule sent a directive.';
}

function Result({ outcome }: { outcome: ReplyOf<'console.run'> }): VNode {
  const { errors, skipped, directives, value = null } = outcome;
  const onlyFailed = errors.length > 0 && directives.length === 0 && value === null;
  return (
    <>
      {[...new Set(errors)].map((error) => (
        <Notice key={error} tone="error">
          {error}
        </Notice>
      ))}
      {!onlyFailed && (
        <pre class="scroll code" role="status" aria-label="Result" tabIndex={0}>
          {excerpt(resultText(outcome), SHOWN_CHARS)}
        </pre>
      )}
      {skipped.length > 0 && (
        <p class="muted">Left out, since there is no page here: {listOf([...new Set(skipped)])}.</p>
      )}
    </>
  );
}

export function AppConsole({ id, ruleset }: { id: string; ruleset: RulesetSummary }): VNode {
  const blank = { name: '', json: '' };
  // Running does not end it: the same event is often raised again.
  const draft = useDraft<Typed>(`console ${id}`, { kind: 'event', event: blank, query: blank });
  const { kind } = draft.value;
  const [outcome, setOutcome] = useState<ReplyOf<'console.run'>>();
  const { name, json } = draft.value[kind];
  const type = (part: object): void => draft.change({ [kind]: { name, json, ...part } });
  const names = kind === 'event' ? ruleset.events : ruleset.queries.map(([one]) => one);
  const parameters = ruleset.queries.find(([one]) => kind === 'query' && one === name)?.[1];
  const example = (parameters ?? ['name']).map((one) => `"${one}": …`).join(', ');

  async function run(): Promise<void> {
    setOutcome(undefined);
    setOutcome(await ask('console.run', { id, kind, name, json }));
  }

  return (
    <section class="panel stack">
      <div>
        <h2>Console</h2>
        <p class="muted">
          Runs the ruleset here, with its real data, and without a page or a card.
        </p>
      </div>
      <Form submitLabel={words[kind].submit} submit={run} takesFocus={false}>
        <div class="row wrap choices" role="radiogroup" aria-label="What to do">
          {(['event', 'query'] as const).map((one) => (
            <label key={one} class="row">
              <input
                type="radio"
                name="kind"
                checked={kind === one}
                onChange={() => draft.change({ kind: one })}
              />
              {words[one].choice}
            </label>
          ))}
        </div>
        <label class="field narrow">
          <span>{words[kind].name}</span>
          <input
            required
            list="console-names"
            spellcheck={false}
            placeholder={names[0]}
            value={name}
            onInput={({ currentTarget }) => type({ name: currentTarget.value })}
          />
        </label>
        <datalist id="console-names">
          {names.map((one) => (
            <option key={one} value={one} />
          ))}
        </datalist>
        <label class="field">
          <span>{words[kind].json}, as JSON</span>
          <textarea
            class="code"
            rows={3}
            spellcheck={false}
            placeholder={`{ ${example} }`}
            value={json}
            onInput={({ currentTarget }) => type({ json: currentTarget.value })}
          />
        </label>
      </Form>
      {outcome && <Result outcome={outcome} />}
    </section>
  );
}
