import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CardDraft, CardView } from '../../../cards/card.ts';
import { claimText, claimUri, PPID, standardClaims, standardName } from '../../../core/claims.ts';
import { nthCardColor } from '../../../core/colors.ts';
import { limits } from '../../../core/limits.ts';
import { ask } from '../../worker.ts';
import { Form, type Extra } from '../Form.tsx';
import { CardLook } from './CardLook.tsx';
import { ClaimField } from './ClaimField.tsx';
import { toCustom, withCustom } from './custom-claims.ts';
import { CustomClaims } from './CustomClaims.tsx';
import { ExpiryField } from './ExpiryField.tsx';
import { saverOf } from './rival-edit.ts';

export interface CardFormProps {
  /** Absent for a new card. */
  card?: CardView;
  /** How many cards there are, which decides a new card's colour. */
  cardCount: number;
  /** Claims that a site needs, which must be filled in, and claims that it would like. */
  needed?: string[];
  wanted?: string[];
  canPickImage?: boolean;
  onSaved: (id: string) => void;
  onCancel: () => void;
  extras?: Extra[];
}

const BASIC = ['givenname', 'surname', 'emailaddress'].map(claimUri);

export function CardForm(props: CardFormProps): VNode {
  const {
    cardCount,
    needed = [],
    wanted = [],
    canPickImage = false,
    onSaved,
    onCancel,
    extras,
  } = props;
  // As it was when the form opened.
  const [card] = useState(props.card);
  const [saveEdit] = useState(() => card && saverOf(card));
  const editable = card?.contentEditable ?? true;
  const stored = editable ? Object.entries(card?.claims ?? {}) : [];
  const [custom, setCustom] = useState(stored.filter(([uri]) => !standardName(uri)).map(toCustom));
  const [draft, setDraft] = useState<CardDraft>({
    name: card?.name ?? '',
    color: card?.color ?? nthCardColor(cardCount),
    image: card?.image,
    expiresAt: card?.expiresAt,
    claims: Object.fromEntries(stored.filter(([uri]) => standardName(uri))),
  });
  const change = (fields: Partial<CardDraft>): void => setDraft((old) => ({ ...old, ...fields }));

  const upFront = new Set([...BASIC, ...needed, ...wanted, ...stored.map(([uri]) => uri)]);
  const lacking = needed.filter((uri) => !card?.claims[uri]);
  const all = [...new Set([...Object.keys(standardClaims).map(claimUri), ...lacking])].filter(
    (uri) => uri !== PPID,
  );
  const field = (uri: string): VNode => {
    const value = draft.claims[uri] ?? '';
    return (
      <ClaimField
        key={uri}
        uri={uri}
        value={typeof value === 'string' ? value : claimText(uri, value)}
        required={needed.includes(uri)}
        onChange={(typed) =>
          setDraft((old) => ({ ...old, claims: { ...old.claims, [uri]: typed } }))
        }
      />
    );
  };

  async function save(): Promise<void> {
    const whole = { ...draft, claims: withCustom(draft.claims, custom) };
    await saveEdit?.(whole);
    onSaved(card?.id ?? (await ask('cards.create', { draft: whole })));
  }

  return (
    <Form
      submitLabel="Save card"
      submit={save}
      onCancel={onCancel}
      extras={extras}
      takesFocus={editable}
    >
      <label class="field">
        <span>Card name</span>
        <input
          required
          dir="auto"
          maxLength={limits.nameChars}
          placeholder="Such as Shopping. Sites never see it."
          value={draft.name}
          onInput={(event) => change({ name: event.currentTarget.value })}
        />
      </label>
      <CardLook
        face={draft}
        canPickImage={canPickImage}
        canPickColor={editable}
        onChange={change}
      />
      {editable && (
        <>
          <div class="fields">{all.filter((uri) => upFront.has(uri)).map(field)}</div>
          <details
            open={
              stored.some(([uri]) => !standardName(uri)) ||
              card?.expiresAt !== undefined ||
              undefined
            }
          >
            <summary>More details</summary>
            <div class="stack">
              <div class="fields">
                {all.filter((uri) => !upFront.has(uri)).map(field)}
                <ExpiryField
                  value={card?.expiresAt}
                  onChange={(expiresAt) => change({ expiresAt })}
                />
              </div>
              <CustomClaims claims={custom} onChange={setCustom} />
            </div>
          </details>
        </>
      )}
    </Form>
  );
}
