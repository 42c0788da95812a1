/** The extension's side of every page. It is idle until the page asks for a card, or a field gets the focus. */
import { answerApi } from '../cards/page/bridge/answer.ts';
import { startBridge } from '../cards/page/bridge/start.ts';
import { fieldWatcher } from '../fill/page/field-button.ts';
import { formWatcher } from '../infocard/page/forms.ts';
import { answerDigital } from '../openid/page/answer.ts';
import { linkWatcher } from '../openid/page/links.ts';

startBridge(
  {
    api: answerApi,
    digital: answerDigital,
  },
  [formWatcher, linkWatcher, fieldWatcher],
);
