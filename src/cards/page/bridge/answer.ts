/** Carries a page's question to the worker, and the outcome back. */
import { listen } from '../listen.ts';
import { outcomeOf, type Ending } from '../outcome.ts';
import { ABORT, QUESTION, type Answer, type Question } from '../page-channel.ts';

/** `isWanted` turns false when the page aborts its call. */
export type Answerer = (json: string, isWanted: () => boolean) => Promise<Answer>;

export function answerOf(outcome: Ending): Answer {
  if (!outcome.ok)
    return { message: outcome.message, isMalformed: /bad-request|limit/.test(outcome.code) };
  // One answer for every way of releasing nothing, so that the page cannot tell them apart.
  return outcome.value ? { released: outcome.value } : { message: 'No card was released.' };
}

/** For `navigator.cardcase.request`. */
export const answerApi: Answerer = (json, isWanted) =>
  outcomeOf('request.open', { options: JSON.parse(json) }, isWanted).then(answerOf);

export function answerQuestions(line: EventTarget, answerers: Record<string, Answerer>): void {
  const aborted = new Set<unknown>();
  const detailOf = (event: Event): unknown => JSON.parse((event as CustomEvent<string>).detail);
  listen(ABORT, (event) => aborted.add(detailOf(event)), line);
  listen(
    QUESTION,
    (event) => {
      const { call, by, json = 'null' } = detailOf(event) as Question;
      void answerers[by]?.(json, () => !aborted.has(call)).then((reply) =>
        line.dispatchEvent(new CustomEvent(`${call}`, { detail: JSON.stringify(reply) })),
      );
    },
    line,
  );
}
