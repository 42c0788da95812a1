import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { CardDraft, CardView } from '../../card.ts';
import { claimText, claimUri, PPID, standardClaims, standardName } from '../../../core/claims.ts';
import { nthCardColor } from '../../../core/colors.ts';
import { limits } from '../../../core/limits.ts';
import { useDraft } from '../../../platform/ui/drafts.ts';
import { ask } from '../../../platform/ui/ask.ts';
import { Form, type Extra } from '../../../platform/ui/kit/Form.tsx';
import { CardLook } from './CardLook.tsx';
import { ClaimField } from './ClaimField.tsx';
import { toCustom, withCustom, type CustomClaim } from './custom-claims.ts';
import { CustomClaims } from './CustomClaims.tsx';
import { ExpiryField } from './ExpiryField.tsx';
import { createSaver } from './rival-edit.ts';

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

interface Typed {
  /** The card as it was at the first change, to tell this form's changes from later ones elsewhere. */
  card?: CardView;
  draft: CardDraft;
  custom: CustomClaim[];
}

/** The key of a card's draft is this and its id, or `new`. */
export const CARD_DRAFT = 'card ';

function ownClaims(card?: CardView): [string, CardDraft['claims'][string]][] {
  return card?.contentEditable ? Object.entries(card.claims) : [];
}

function untouched(card: CardView | undefined, cardCount: number): Typed {
  const stored = ownClaims(card);
  return {
    card,
    draft: {
      name: card?.name ?? '',
      color: card?.color ?? nthCardColor(cardCount),
      image: card?.image,
      expiresAt: card?.expiresAt,
      claims: Object.fromEntries(stored.filter(([uri]) => standardName(uri))),
    },
    custom: stored.filter(([uri]) => !standardName(uri)).map(toCustom),
  };
}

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
  const typed = useDraft(CARD_DRAFT + (props.card?.id ?? 'new'), untouched(props.card, cardCount));
  const { card, draft, custom } = typed.value;
  const [saveEdit] = useState(createSaver);
  const editable = card?.contentEditable ?? true;
  const stored = ownClaims(card);
  const change = (fields: Partial<CardDraft>): void =>
    typed.change((old) => ({ draft: { ...old.draft, ...fields } }));

  const upFront = new Set([...BASIC, ...needed, ...wanted, ...stored.map(([uri]) => uri)]);
  const lacking = needed.filter((uri) => !card?.claims[uri]);
  const standard = Object.keys(standardClaims).map(claimUri);
  const all = [...new Set([...standard, ...lacking, ...Object.keys(draft.claims)])].filter(
    (uri) => uri !== PPID,
  );
  // Once open it stays so, even if its last value is taken out.
  const hasMore = useRef(false);
  hasMore.current ||=
    custom.length > 0 ||
    draft.expiresAt !== undefined ||
    all.some((uri) => !upFront.has(uri) && draft.claims[uri]);
  const field = (uri: string): VNode => {
    const value = draft.claims[uri] ?? '';
    return (
      <ClaimField
        key={uri}
        uri={uri}
        value={typeof value === 'string' ? value : claimText(uri, value)}
        required={needed.includes(uri)}
        onChange={(text) =>
          typed.change(({ draft: old }) => ({
            draft: { ...old, claims: { ...old.claims, [uri]: text } },
          }))
        }
      />
    );
  };

  async function save(): Promise<void> {
    const whole = { ...draft, claims: withCustom(draft.claims, custom) };
    if (card) await saveEdit(card, whole);
    const id = card?.id ?? (await ask('cards.create', { draft: whole }));
    typed.end();
    onSaved(id);
  }

  return (
    <Form
      submitLabel="Save card"
      submit={save}
      onCancel={onCancel}
      draft={typed}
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
          <details open={hasMore.current || undefined}>
            <summary>More details</summary>
            <div class="stack">
              <div class="fields">
                {all.filter((uri) => !upFront.has(uri)).map(field)}
                <ExpiryField
                  value={draft.expiresAt}
                  onChange={(expiresAt) => change({ expiresAt })}
                />
              </div>
              <CustomClaims
                claims={custom}
                onChange={(claims) => typed.change({ custom: claims })}
              />
            </div>
          </details>
        </>
      )}
    </Form>
  );
}
