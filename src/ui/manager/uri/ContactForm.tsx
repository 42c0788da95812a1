import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Attribute, Subject } from '../../../cards/card.ts';
import { claimLabel, claimText } from '../../../core/claims.ts';
import { ClaimField } from '../../components/card-form/ClaimField.tsx';
import { Form } from '../../components/Form.tsx';
import { Notice } from '../../components/Notice.tsx';
import { ask } from '../../worker.ts';

type Values = Record<string, string>;

interface Props {
  cardId: string;
  subject: Subject;
  model: Attribute[];
  onClose: () => void;
}

export function ContactForm({ cardId, subject, model, onClose }: Props): VNode {
  const [base, setBase] = useState(subject.claims);
  /** Only what the user has typed in. */
  const [typed, setTyped] = useState<Values>({});
  const [conflicts, setConflicts] = useState<Values>({});
  const [kept, setKept] = useState<Values>({});

  async function save(): Promise<void> {
    const [seen, values] = [
      { ...base, ...conflicts },
      { ...typed, ...kept },
    ];
    const found = await ask('uri.edit', { id: cardId, subject: subject.uri, base: seen, values });
    if (Object.keys(found).length === 0) onClose();
    setBase(seen);
    setTyped(values);
    setKept({});
    setConflicts(found);
  }

  const option = (uri: string, whose: string, value = ''): VNode => (
    <label class="row">
      <input
        type="radio"
        name={uri}
        required
        checked={kept[uri] === value}
        onChange={() => setKept({ ...kept, [uri]: value })}
      />
      <span>
        {whose}: <b dir="auto">{claimText(uri, value) || '(nothing)'}</b>
      </span>
    </label>
  );

  return (
    <Form submitLabel="Save to server" submit={save} onCancel={onClose}>
      {Object.keys(conflicts).length > 0 ? (
        <>
          <Notice tone="warning">
            Someone has changed the same values meanwhile, so nothing is saved yet. Choose which to
            keep.
          </Notice>
          {Object.entries(conflicts).map(([uri, theirs]) => (
            <fieldset key={uri} class="field">
              <legend>{claimLabel(uri)}</legend>
              {option(uri, 'Yours', typed[uri])}
              {option(uri, 'Theirs', theirs)}
            </fieldset>
          ))}
        </>
      ) : (
        <div class="fields">
          {model
            .filter(({ parts }) => !parts)
            .map(({ uri }) => (
              <ClaimField
                key={uri}
                uri={uri}
                value={typed[uri] ?? base[uri] ?? ''}
                onChange={(value) => setTyped({ ...typed, [uri]: value })}
              />
            ))}
        </div>
      )}
    </Form>
  );
}
