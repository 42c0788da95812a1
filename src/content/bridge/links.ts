/** Wallet links. Browsers let no extension register for their schemes, so they are caught on the way out. */
import { send } from '../../messages/send.ts';
import { outcomeOf } from '../outcome.ts';

let passing = false;

function follow(event: Event, link = ''): void {
  if (passing || !/^(openid(4vp|-credential-offer)?|siopv2):/.test(link)) return;
  event.preventDefault();
  const gesture = navigator.userActivation.isActive;
  void outcomeOf((ticket) => send('request.openLink', { ticket, link, gesture })).then(
    (outcome) => {
      if (!outcome.ok) console.warn(outcome.message);
      else if (outcome.value && 'passed' in outcome.value) {
        passing = true;
        location.assign(link);
        passing = false;
      }
    },
  );
}

export function followWalletLinks(): void {
  addEventListener(
    'click',
    (event) =>
      follow(event, event.composedPath().find((one) => one instanceof HTMLAnchorElement)?.href),
    true,
  );
  // For a script that sets `location`. Firefox may lack it.
  (window as { navigation?: EventTarget }).navigation?.addEventListener('navigate', (event) =>
    follow(event, (event as Event & { destination: { url: string } }).destination.url),
  );
}
