import type { VNode } from 'preact';
import type { NamedKind } from '../../../core/details.ts';
import { limits } from '../../../core/limits.ts';
import type { NamedDetail } from './custom-claims.ts';
import { useRowFocus } from './row-focus.ts';

const WORDS: Record<NamedKind, Record<'add' | 'name' | 'example' | 'value', string>> = {
  membership: {
    add: 'Add a membership',
    name: 'Club or scheme',
    example: 'Such as City library',
    value: 'Member number',
  },
  field: {
    add: 'Add a field of your own',
    name: 'Field name',
    example: 'Such as Tax number',
    value: 'Field value',
  },
};

interface Props {
  details: NamedDetail[];
  onChange: (details: NamedDetail[]) => void;
}

/** Memberships and the user's own fields, which fill a form's field of the same name. */
export function NamedSection({ details, onChange }: Props): VNode {
  const [section, focusRow] = useRowFocus();
  function change(next: NamedDetail[], focus: number): void {
    focusRow(String(focus));
    onChange(next);
  }
  return (
    <fieldset ref={section} class="form-section">
      <legend class="screen-reader-only">Memberships and your own fields</legend>
      {details.map((detail, index) => {
        const words = WORDS[detail.kind];
        const edit = (fields: Partial<NamedDetail>): void =>
          onChange(details.with(index, { ...detail, ...fields }));
        return (
          <div key={index} class="row named" data-row={index}>
            <label class="field grow">
              <span>{words.name}</span>
              <input
                dir="auto"
                required={detail.value.trim() !== ''}
                maxLength={limits.labelChars}
                placeholder={words.example}
                value={detail.label}
                onInput={(event) => edit({ label: event.currentTarget.value })}
              />
            </label>
            <label class="field grow">
              <span>{words.value}</span>
              <input
                dir="auto"
                value={detail.value}
                onInput={(event) => edit({ value: event.currentTarget.value })}
              />
            </label>
            <button
              type="button"
              class="button quiet"
              onClick={() => change(details.toSpliced(index, 1), Math.max(0, index - 1))}
            >
              Remove<span class="screen-reader-only">: {detail.label || words.name}</span>
            </button>
          </div>
        );
      })}
      <div class="row wrap adders">
        {(['membership', 'field'] as const).map((kind) => (
          <button
            key={kind}
            type="button"
            class="button quiet"
            onClick={() => change([...details, { kind, label: '', value: '' }], details.length)}
          >
            {WORDS[kind].add}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
