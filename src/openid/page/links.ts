/** Wallet links. Browsers let no extension register for their schemes, so they are caught on the way out. */
import { hasGesture } from '../../cards/page/bridge/gesture.ts';
import type { Watcher } from '../../cards/page/bridge/start.ts';
import { outcomeOf } from '../../cards/page/outcome.ts';
import { listen } from '../../cards/page/listen.ts';

let passing = false;

function followLink(event: Event, link = ''): void {
  const isOurs = /^(openid(4vp|-credential-offer)?|siopv2):/.test(link);
  if (passing || !isOurs || !event.cancelable || !hasGesture()) return;
  event.preventDefault();
  void outcomeOf('request.openLink', { link }).then((outcome) => {
    // After a conflict, Cardcase is open already for this click or this tab.
    if (outcome.ok ? outcome.value && 'passed' in outcome.value : outcome.code !== 'conflict') {
      passing = true;
      location.assign(link);
      passing = false;
    }
  });
}

function followClick(event: Event): void {
  followLink(
    event,
    (event.composedPath() as Partial<HTMLAnchorElement>[]).find((one) => one.href)?.href,
  );
}

export const linkWatcher: Watcher = {
  listen: () => listen('click', followClick),
  navigate: (event) => followLink(event, event.destination.url),
};
