/** The ways to ask for a card, in the page's world. The page can tamper with all of this, so it decides nothing. */
import { request } from '../cards/page/world/ask.ts';
import { answerDigitalRequests } from '../openid/page/digital.ts';
import { announceSubmits } from '../infocard/page/submits.ts';
import { meetBridge } from '../cards/page/world/line.ts';
import { defineProperty } from '../cards/page/world/natives.ts';

meetBridge();
defineProperty(navigator, 'cardcase', {
  value: Object.freeze({ request }),
  enumerable: true,
  configurable: true,
});
announceSubmits();
answerDigitalRequests();
