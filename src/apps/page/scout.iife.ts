/** Stands in for an app on a page that may come to match its sites, and then asks for the app. */
import type { Whereabouts } from '../boot.ts';
import { onAddressChange } from './navigation.ts';
import { runsOnPage } from '../../core/app-sites.ts';
import { callAs, hasOwnWorld } from './app-messages.ts';
import type { Host } from './host.ts';

function cardcaseScout(app: Whereabouts): void {
  if (!hasOwnWorld()) return;
  const look = (): void => {
    const { cardcaseApp } = globalThis as { cardcaseApp?: Partial<Host> };
    if (cardcaseApp?.hasApp?.() || !runsOnPage(app, new URL(location.href))) return;
    callAs(app.secret)('app.wake', {}).catch(() => undefined);
  };
  onAddressChange(look);
  document.addEventListener('prerenderingchange', look);
  look();
}

Object.assign(globalThis, { cardcaseScout });
