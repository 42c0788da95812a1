import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { CardDraft, CardView } from '../../card.ts';
import { claimText, type Claims } from '../../../core/claims.ts';
import { nthCardColor } from '../../../core/colors.ts';
import { limits } from '../../../core/limits.ts';
import { useDraft } from '../../../platform/ui/drafts.ts';
import { ask } from '../../../platform/ui/ask.ts';
import { Form, type Extra } from '../../../platform/ui/kit/Form.tsx';
import { CardLook } from './CardLook.tsx';
import { ClaimField } from './ClaimField.tsx';
import { joinClaims, sortClaims, type CustomClaim, type NamedDetail } from './custom-claims.ts';
import { CustomClaims } from './CustomClaims.tsx';
import { tidied } from './entries.ts';
import { EntrySection, SECTIONS } from './EntrySection.tsx';
import { ExpiryField } from './ExpiryField.tsx';
import { layoutOf } from './layout.ts';
import { NamedSection } from './NamedSection.tsx';
import { createSaver } from './rival-edit.ts';
import './card-form.css';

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

interface Typed {
  /** The card as it was at the first change, to tell this form's changes from later ones elsewhere. */
  card?: CardView;
  draft: CardDraft;
  custom: CustomClaim[];
  /** Absent in a draft that an earlier version has kept. */
  named?: NamedDetail[];
}

/** The key of a card's draft is this and its id, or `new`. */
export const CARD_DRAFT = 'card ';

function ownClaims(card?: CardView): Claims {
  return card?.contentEditable ? card.claims : {};
}

function untouched(card: CardView | undefined, cardCount: number): Typed {
  const { claims, named, custom } = sortClaims(ownClaims(card));
  return {
    card,
    draft: {
      name: card?.name ?? '',
      color: card?.color ?? nthCardColor(cardCount),
      image: card?.image,
      expiresAt: card?.expiresAt,
      claims,
    },
    named,
    custom,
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
  const { card, draft, custom, named = [] } = typed.value;
  const [saveEdit] = useState(createSaver);
  const editable = card?.contentEditable ?? true;
  const change = (fields: Partial<CardDraft>): void =>
    typed.change((old) => ({ draft: { ...old.draft, ...fields } }));
  const changeClaims = (next: (claims: Claims) => Claims): void =>
    typed.change(({ draft: old }) => ({ draft: { ...old, claims: next(old.claims) } }));

  const { top, slots, more } = layoutOf(
    draft.claims,
    [...needed, ...wanted, ...Object.keys(ownClaims(card))],
    needed.filter((uri) => !card?.claims[uri]),
  );
  // Once open it stays so, even if its last value is taken out.
  const hasMore = useRef(false);
  hasMore.current ||=
    custom.length > 0 || draft.expiresAt !== undefined || more.some((uri) => draft.claims[uri]);
  const field = (uri: string, label?: string): VNode => {
    const value = draft.claims[uri] ?? '';
    return (
      <ClaimField
        key={uri}
        uri={uri}
        label={label}
        value={typeof value === 'string' ? value : claimText(uri, value)}
        required={needed.includes(uri)}
        onChange={(text) => changeClaims((old) => ({ ...old, [uri]: text }))}
      />
    );
  };

  async function save(): Promise<void> {
    const whole = { ...draft, claims: joinClaims({ claims: tidied(draft.claims), named, custom }) };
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
          <div class="fields">{top.map((uri) => field(uri))}</div>
          {SECTIONS.map((section) => (
            <EntrySection
              key={section.title}
              {...section}
              claims={draft.claims}
              slots={slots}
              field={field}
              onChange={changeClaims}
            />
          ))}
          <NamedSection details={named} onChange={(details) => typed.change({ named: details })} />
          <details open={hasMore.current || undefined}>
            <summary>More details</summary>
            <div class="stack">
              <div class="fields">
                {more.map((uri) => field(uri))}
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
