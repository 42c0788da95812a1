/** Carries a page's question to the worker, and the outcome back. */
import { send } from '../../../platform/messages/send.ts';
import { outcomeOf } from '../outcome.ts';
import { ABORT, QUESTION, type Answer, type Question } from '../page-channel.ts';
import { hasGesture } from './gesture.ts';

async function answer(
  { json = 'null', isDigital }: Question,
  isWanted: () => boolean,
): Promise<Answer> {
  if (isDigital && !/"openid4vp-v1-(un)?signed"/.test(json)) return {};
  const asked = { options: JSON.parse(json) as unknown, gesture: hasGesture() };
  const outcome = await outcomeOf(
    (ticket) => send(isDigital ? 'request.openDigital' : 'request.open', { ticket, ...asked }),
    isWanted,
  );
  if (!outcome.ok) {
    // Other wallets still work in a page from before Cardcase was updated or removed.
    if (isDigital && outcome.code === 'internal' && hasGesture()) return {};
    return { message: outcome.message, isMalformed: /bad-request|limit/.test(outcome.code) };
  }
  const released = outcome.value;
  // One answer for every way of releasing nothing, so that the page cannot tell them apart.
  if (!released) return { message: 'No card was released.' };
  if (!('passed' in released)) return { released };
  // The browser wants a gesture of its own, and the one that began this may have run out.
  if (asked.gesture && !hasGesture())
    await new Promise((resolve) => addEventListener('click', resolve, true));
  return {};
}

export function answerQuestions(line: EventTarget): void {
  const aborted = new Set<unknown>();
  const detailOf = (event: Event): unknown => JSON.parse((event as CustomEvent<string>).detail);
  line.addEventListener(ABORT, (event) => aborted.add(detailOf(event)));
  line.addEventListener(QUESTION, (event) => {
    const question = detailOf(event) as Question;
    void answer(question, () => !aborted.has(question.call)).then((reply) =>
      line.dispatchEvent(new CustomEvent(`${question.call}`, { detail: JSON.stringify(reply) })),
    );
  });
}
