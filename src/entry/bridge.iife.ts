/** The extension's side of every page. It is idle until the page asks for a card. */
import { answerApi } from '../cards/page/bridge/answer.ts';
import { startBridge } from '../cards/page/bridge/start.ts';
import { formWatcher } from '../infocard/page/forms.ts';
import { answerDigital } from '../openid/page/answer.ts';
import { linkWatcher } from '../openid/page/links.ts';

startBridge(
  {
    api: answerApi,
    digital: answerDigital,
  },
  [formWatcher, linkWatcher],
);
