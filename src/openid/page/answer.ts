/** The bridge's side of the Digital Credentials API. An empty answer makes it the browser's turn. */
import { answerOf, type Answerer } from '../../cards/page/bridge/answer.ts';
import { hasGesture } from '../../cards/page/bridge/gesture.ts';
import { outcomeOf } from '../../cards/page/outcome.ts';
import { send } from '../../platform/messages/send.ts';

export const answerDigital: Answerer = async (json, isWanted) => {
  if (!/"openid4vp-v1-(un)?signed"/.test(json)) return {};
  const asked = { options: JSON.parse(json) as unknown, gesture: hasGesture() };
  const outcome = await outcomeOf(
    (ticket) => send('request.openDigital', { ticket, ...asked }),
    isWanted,
  );
  // Other wallets still work in a page from before Cardcase was updated or removed.
  if (!outcome.ok) return outcome.code === 'internal' && hasGesture() ? {} : answerOf(outcome);
  if (!outcome.value || !('passed' in outcome.value)) return answerOf(outcome);
  // The browser wants a gesture of its own, and the one that began this may have run out.
  if (asked.gesture && !hasGesture())
    await new Promise((resolve) => addEventListener('click', resolve, true));
  return {};
};
