import type { VNode } from 'preact';
import type { Attribute, Subject } from '../../cards/card.ts';
import { claimLabel, claimText } from '../../core/claims.ts';
import { ClaimField } from '../../cards/ui/card-form/ClaimField.tsx';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { useDraft } from '../../platform/ui/drafts.ts';
import { ask } from '../../platform/ui/ask.ts';

type Values = Record<string, string>;

interface Typed {
  /** The values at the first change, by which a later change on the server is noticed. */
  base: Values;
  /** Only what the user has typed in. */
  typed: Values;
  conflicts: Values;
  kept: Values;
}

interface Props {
  cardId: string;
  subject: Subject;
  model: Attribute[];
  onClose: () => void;
}

export function ContactForm({ cardId, subject, model, onClose }: Props): VNode {
  const draft = useDraft<Typed>(`contact ${cardId} ${subject.uri}`, {
    base: subject.claims,
    typed: {},
    conflicts: {},
    kept: {},
  });
  const { base, typed, conflicts, kept } = draft.value;

  async function save(): Promise<void> {
    const [seen, values] = [
      { ...base, ...conflicts },
      { ...typed, ...kept },
    ];
    const found = await ask('uri.edit', { id: cardId, subject: subject.uri, base: seen, values });
    if (Object.keys(found).length > 0) {
      draft.change({ base: seen, typed: values, kept: {}, conflicts: found });
      return;
    }
    draft.end();
    onClose();
  }

  const option = (uri: string, whose: string, value = ''): VNode => (
    <label class="row">
      <input
        type="radio"
        name={uri}
        required
        checked={kept[uri] === value}
        onChange={() => draft.change({ kept: { ...kept, [uri]: value } })}
      />
      <span>
        {whose}: <b dir="auto">{claimText(uri, value) || '(nothing)'}</b>
      </span>
    </label>
  );

  return (
    <Form submitLabel="Save to server" submit={save} onCancel={onClose} draft={draft}>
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
                onChange={(value) => draft.change({ typed: { ...typed, [uri]: value } })}
              />
            ))}
        </div>
      )}
    </Form>
  );
}
