import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CardView } from '../../cards/card.ts';
import { withDetail } from '../../cards/profile.ts';
import { count } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import type { Lack } from '../offer.ts';

function Adding({ card, lack, onEnd }: { card: CardView; lack: Lack; onEnd: () => void }): VNode {
  const [value, setValue] = useState('');
  const { kind } = lack.detail('');
  async function save(): Promise<void> {
    const { id, revision, name, color, image, expiresAt } = card;
    const { claims } = withDetail(card.claims, lack.detail(value.trim()));
    await ask('cards.edit', { id, revision, draft: { name, color, image, expiresAt, claims } });
    onEnd();
  }
  const onInput = (event: { currentTarget: { value: string } }): void =>
    setValue(event.currentTarget.value);
  const common = { required: true, value, onInput };
  return (
    <Form submitLabel="Add to card" submit={save} onCancel={onEnd}>
      <label class="field">
        <bdi>{lack.label}</bdi>
        {kind === 'gender' && (
          <select {...common}>
            <option value="" />
            <option value="2">Female</option>
            <option value="1">Male</option>
          </select>
        )}
        {kind === 'dateofbirth' && <input type="date" {...common} />}
        {kind !== 'gender' && kind !== 'dateofbirth' && <input type="text" {...common} />}
      </label>
    </Form>
  );
}

interface Props {
  card: CardView;
  lacking: Lack[];
  unknown: Lack[];
}

/** What the form wants and the card does not have, which can be added without leaving the fill. */
export function Lacking({ card, lacking, unknown }: Props): VNode {
  const [adding, setAdding] = useState<string>();
  const listOf = (lacks: Lack[]): VNode => (
    <ul class="panel claims fill-lacking">
      {lacks.map((lack) =>
        lack.label === adding ? (
          <li key={lack.label}>
            <Adding card={card} lack={lack} onEnd={() => setAdding(undefined)} />
          </li>
        ) : (
          <li key={lack.label} class="row">
            <bdi class="grow muted one-line">{lack.label}</bdi>
            <button
              class="button quiet"
              aria-label={`Add ${lack.label}`}
              onClick={() => setAdding(lack.label)}
            >
              Add
            </button>
          </li>
        ),
      )}
    </ul>
  );
  return (
    <>
      {lacking.length > 0 && (
        <section class="stack">
          <h2>The form also asks for</h2>
          {listOf(lacking)}
        </section>
      )}
      {unknown.length > 0 && (
        <details>
          <summary>{count(unknown.length, 'other field')} that the card could hold</summary>
          {listOf(unknown)}
        </details>
      )}
    </>
  );
}
