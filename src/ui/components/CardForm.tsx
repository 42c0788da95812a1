import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CardDraft, CardView } from '../../cards/card.ts';
import { claimUri, PPID, standardClaims } from '../../core/claims.ts';
import { cardColors, nthCardColor } from '../../core/colors.ts';
import { limits } from '../../core/limits.ts';
import { ask } from '../worker.ts';
import { ClaimField } from './ClaimField.tsx';
import { Form, type Extra } from './Form.tsx';

interface Props {
  /** Absent for a new card. */
  card?: CardView;
  /** How many cards there are, which decides a new card's colour. */
  cardCount: number;
  /** Claims that a site needs. They come first and must be filled in. */
  needed?: string[];
  onSaved: (id: string) => void;
  onCancel: () => void;
  extras?: Extra[];
}

const BASIC = ['givenname', 'surname', 'emailaddress'].map(claimUri);

export function CardForm({
  card,
  cardCount,
  needed = [],
  onSaved,
  onCancel,
  extras,
}: Props): VNode {
  const [draft, setDraft] = useState<CardDraft>({
    name: card?.name ?? '',
    color: card?.color ?? nthCardColor(cardCount),
    claims: card?.claims ?? {},
  });

  const standard = Object.keys(standardClaims).map(claimUri);
  const upFront = new Set([...BASIC, ...needed, ...Object.keys(card?.claims ?? {})]);
  const all = [...new Set([...standard, ...upFront])].filter((uri) => uri !== PPID);

  const fields = (uris: string[]): VNode => (
    <div class="fields">
      {uris.map((uri) => (
        <ClaimField
          key={uri}
          uri={uri}
          value={draft.claims[uri] ?? ''}
          required={needed.includes(uri)}
          onChange={(value) =>
            setDraft((old) => ({ ...old, claims: { ...old.claims, [uri]: value } }))
          }
        />
      ))}
    </div>
  );

  async function save(): Promise<void> {
    if (card) await ask('cards.edit', { id: card.id, revision: card.revision, draft });
    onSaved(card?.id ?? (await ask('cards.create', { draft })));
  }

  return (
    <Form submitLabel="Save card" submit={save} onCancel={onCancel} extras={extras}>
      <label class="field">
        <span>Card name</span>
        <input
          required
          dir="auto"
          autocomplete="off"
          maxLength={limits.nameChars}
          placeholder="Such as Shopping or Work. Sites never see it."
          value={draft.name}
          onInput={({ currentTarget: { value } }) => setDraft((old) => ({ ...old, name: value }))}
        />
      </label>
      <fieldset class="field">
        <legend>Colour</legend>
        <div class="row wrap">
          {Object.entries(cardColors).map(([label, color]) => (
            <input
              key={color}
              type="radio"
              name="color"
              class="swatch"
              style={{ background: color }}
              aria-label={label}
              checked={draft.color === color}
              onChange={() => setDraft((old) => ({ ...old, color }))}
            />
          ))}
        </div>
      </fieldset>
      {card?.claimsEditable !== false && (
        <>
          {fields(all.filter((uri) => upFront.has(uri)))}
          {all.some((uri) => !upFront.has(uri)) && (
            <details>
              <summary>More details</summary>
              {fields(all.filter((uri) => !upFront.has(uri)))}
            </details>
          )}
        </>
      )}
    </Form>
  );
}
