/** The ways to ask for a card, in the page's world. The page can tamper with all of this, so it decides nothing. */
import { request } from './page/ask.ts';
import { answerDigitalRequests } from '../openid/page/digital.ts';
import { announceSubmits } from '../infocard/page/submits.ts';
import { meetBridge } from './page/line.ts';
import { defineProperty } from './page/natives.ts';

meetBridge();
defineProperty(navigator, 'cardcase', {
  value: Object.freeze({ request }),
  enumerable: true,
  configurable: true,
});
announceSubmits();
answerDigitalRequests();
