/** The extension's side of every page. It is idle until the page asks for a card. */
import { holdForm } from '../infocard/page/forms.ts';
import { followClick, followLink } from '../openid/page/links.ts';
import { answerQuestions } from '../cards/page/bridge/questions.ts';
import { HELLO, READY, SUBMIT } from '../cards/page/page-channel.ts';

let watched: Element | undefined;

/** `document.open()` erases the window's listeners, and fires no event to say so. */
function watchPage(): void {
  watched = document.documentElement;
  addEventListener('click', followClick, true);
  addEventListener('submit', onSubmit, true);
}

function onSubmit(event: SubmitEvent): void {
  watchPage();
  // One that a script has made up sends nothing.
  if (event.isTrusted) holdForm(event, event.target, event.submitter);
}

/** This listener outlasts `document.open()`, so it also catches the first form that is sent after that. */
function onNavigate(event: NavigateEvent): void {
  const source = event.sourceElement as HTMLButtonElement | null;
  if (watched !== document.documentElement) {
    watchPage();
    if (source instanceof HTMLFormElement) holdForm(event, source);
    else holdForm(event, source?.form, source);
  }
  followLink(event, event.destination.url);
}

watchPage();
// Firefox may lack it.
(window as Partial<Window>).navigation?.addEventListener('navigate', onNavigate);

addEventListener(HELLO, (hello) => {
  const line = (hello as Partial<SubmitEvent>).submitter;
  if (!line) return;
  hello.preventDefault();
  line.addEventListener(SUBMIT, (event) => {
    watchPage();
    holdForm(event, (event as SubmitEvent).submitter);
  });
  answerQuestions(line);
});
dispatchEvent(new Event(READY));
