import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SelectorView } from '../../cards/channels.ts';
import { Footer } from '../../cards/ui/selector/Footer.tsx';
import { OtherCards } from '../../cards/ui/selector/OtherCards.tsx';
import { listOf } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import { Unlock } from '../../platform/ui/vault/Unlock.tsx';
import { PassButton } from './PassButton.tsx';
import { QueryAnswer } from './QueryAnswer.tsx';

const LEFT_OUT = -1;

/** For a verifier's query, which may want several cards, or one of several combinations. */
export function QueryChoice({
  id,
  view: { asker, asking, choices },
}: {
  id: string;
  view: SelectorView<'presentation'>;
}): VNode {
  const [options, setOptions] = useState<Record<number, number>>({});
  const [cardIds, setCardIds] = useState(new Map<string, string[]>());
  const { sets = [], queries = [] } = choices ?? {};

  function chosenFor(queryId: string): string[] {
    const offered =
      queries.find((one) => one.id === queryId)?.offerings.map(({ card }) => card.id) ?? [];
    const chosen = offered.filter((cardId) => cardIds.get(queryId)?.includes(cardId));
    return chosen.length > 0 ? chosen : offered.slice(0, 1);
  }
  const nameFor = (queryId: string): string =>
    queries
      .find((one) => one.id === queryId)
      ?.offerings.find(({ card }) => chosenFor(queryId).includes(card.id))?.card.name ?? '';
  const optionOf = (index: number): number =>
    options[index] ?? (sets[index]?.required ? 0 : LEFT_OUT);
  const answered = queries.filter((query) =>
    sets.some((set, index) => set.options[optionOf(index)]?.includes(query.id)),
  );
  const picks = answered.flatMap((query) =>
    chosenFor(query.id).map((cardId) => ({ queryId: query.id, cardId })),
  );
  const types = asking.openId.query.credentials.flatMap(({ meta }) => meta.vct_values ?? []);

  return (
    <>
      <main class="stack" tabIndex={0}>
        {!choices && <Unlock />}
        {choices && sets.length === 0 && (
          <p class="empty">
            None of your cards answers this request.{' '}
            {types.length > 0 && `It is for: ${listOf([...new Set(types)].slice(0, 5))}.`}
          </p>
        )}
        {sets.map(
          ({ required, options: all }, index) =>
            (!required || all.length > 1) && (
              <label key={index} class="field">
                <span>
                  {required
                    ? 'The site takes any one of these'
                    : 'The site would also like, but does not need'}
                </span>
                <select
                  value={optionOf(index)}
                  onChange={(event) =>
                    setOptions({ ...options, [index]: Number(event.currentTarget.value) })
                  }
                >
                  {!required && <option value={LEFT_OUT}>Leave it out</option>}
                  {all.map((ids, option) => (
                    <option key={option} value={option}>
                      {listOf(ids.map(nameFor))}
                    </option>
                  ))}
                </select>
              </label>
            ),
        )}
        {answered.map((query) => (
          <QueryAnswer
            key={query.id}
            query={query}
            chosenIds={chosenFor(query.id)}
            onChoose={(ids) => setCardIds(new Map(cardIds).set(query.id, ids))}
          />
        ))}
        {choices && <OtherCards others={choices.others} open={sets.length === 0} />}
      </main>
      <Footer
        id={id}
        sendLabel={picks.length > 1 ? `Send ${picks.length} cards` : undefined}
        send={picks.length > 0 ? () => ask('selector.present', { id, picks }) : undefined}
      >
        <PassButton id={id} asker={asker} />
      </Footer>
    </>
  );
}
