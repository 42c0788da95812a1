/** The ways to ask for a card, in the page's world. The page can tamper with all of this, so it decides nothing. */
import { ask } from './page/ask.ts';
import { answerDigitalRequests } from './page/digital.ts';
import { announceSubmits } from './page/forms.ts';

Object.defineProperty(navigator, 'cardcase', {
  value: Object.freeze({ request: (options: unknown) => ask({ options: options ?? null }) }),
  enumerable: true,
  configurable: true,
});
answerDigitalRequests();
announceSubmits();
