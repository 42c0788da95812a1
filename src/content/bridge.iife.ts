/** Carries a page's request to the worker, and the outcome back. Idle until the page asks. */
import { send } from '../messages/send.ts';
import { outcomeOf } from './outcome.ts';
import { listen, post, type Answer, type Question } from './page-channel.ts';

async function answer({ call, options }: Question): Promise<Answer> {
  const gesture = navigator.userActivation.isActive;
  const outcome = await outcomeOf((ticket) => send('request.open', { ticket, options, gesture }));
  if (!outcome.ok) {
    const malformed = outcome.code === 'bad-request' || outcome.code === 'limit';
    return { call, error: malformed ? 'TypeError' : 'NotAllowedError', message: outcome.message };
  }
  if (outcome.value && 'token' in outcome.value) return { call, result: outcome.value };
  // One answer for every way of releasing nothing, so that the page cannot tell them apart.
  return { call, error: 'NotAllowedError', message: 'No card was released.' };
}

listen(
  'cardcase:question',
  (question) => void answer(question).then((reply) => post('cardcase:answer', reply)),
);
