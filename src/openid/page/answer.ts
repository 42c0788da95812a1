/** The bridge's side of the Digital Credentials API. An empty answer makes it the browser's turn. */
import { answerOf, type Answerer } from '../../cards/page/bridge/answer.ts';
import { hasGesture } from '../../cards/page/bridge/gesture.ts';
import { outcomeOf } from '../../cards/page/outcome.ts';
import { listen } from '../../cards/page/listen.ts';

export const answerDigital: Answerer = async (json, isWanted) => {
  if (!/"openid4vp-v1-(un)?signed"/.test(json)) return {};
  const hadGesture = hasGesture();
  const outcome = await outcomeOf('request.openDigital', { options: JSON.parse(json) }, isWanted);
  // Other wallets still work in a page from before Cardcase was updated or removed.
  if (!outcome.ok) return outcome.code === 'internal' && hasGesture() ? {} : answerOf(outcome);
  if (!outcome.value || !('passed' in outcome.value)) return answerOf(outcome);
  // The browser wants a gesture of its own, and the one that began this may have run out.
  if (hadGesture && !hasGesture()) await new Promise((resolve) => listen('click', resolve));
  return {};
};
