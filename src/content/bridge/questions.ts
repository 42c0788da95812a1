/** Carries a page's question to the worker, and the outcome back. */
import { send } from '../../messages/send.ts';
import { outcomeOf } from '../outcome.ts';
import { listen, post, type Answer, type Question } from '../page-channel.ts';

interface FeaturePolicy {
  features: () => string[];
  allowsFeature: (name: string) => boolean;
}

const FEATURE = 'digital-credentials-get';

/** The browser's own rule for frames, which a wrapped call would skip. */
function isPermitted(): boolean {
  const policy = (document as { featurePolicy?: FeaturePolicy }).featurePolicy;
  return policy?.features().includes(FEATURE) ? policy.allowsFeature(FEATURE) : window === top;
}

async function answer(question: Question, signal: AbortSignal): Promise<Answer> {
  const gesture = navigator.userActivation.isActive;
  const outcome = await outcomeOf(
    (ticket) =>
      'requests' in question
        ? send('request.openDigital', {
            ticket,
            requests: question.requests,
            gesture,
            permitted: isPermitted(),
          })
        : send('request.open', { ticket, options: question.options, gesture }),
    signal,
  );
  if (!outcome.ok) {
    const malformed = outcome.code === 'bad-request' || outcome.code === 'limit';
    return { error: malformed ? 'TypeError' : 'NotAllowedError', message: outcome.message };
  }
  // One answer for every way of releasing nothing, so that the page cannot tell them apart.
  return outcome.value
    ? { result: outcome.value }
    : { error: 'NotAllowedError', message: 'No card was released.' };
}

export function answerQuestions(): void {
  const open = new Map<number, AbortController>();
  listen('cardcase:abort', ({ call }) => open.get(call)?.abort());
  listen('cardcase:question', ({ call, ...question }) => {
    const controller = new AbortController();
    open.set(call, controller);
    void answer(question, controller.signal).then((reply) => {
      open.delete(call);
      post('cardcase:answer', { ...reply, call });
    });
  });
}
