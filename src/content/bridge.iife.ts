/** The extension's side of every page. It is idle until the page asks for a card. */
import { addCardsToForms } from './bridge/forms.ts';
import { followWalletLinks } from './bridge/links.ts';
import { answerQuestions } from './bridge/questions.ts';

answerQuestions();
followWalletLinks();
addCardsToForms();
