/** The members of `KOBJ` that the JavaScript in classic rulesets calls. */
import { webUrl } from '../../core/urls.ts';
import type { Outcome } from '../runtime/ruleset.ts';
import type { Kobj } from '../../apps/api.ts';
import type { PageApi } from '../../apps/page/parts.ts';
import { closeNotices } from './actions.ts';
import type { Dom } from './dom.ts';

interface Events {
  reload: () => void;
  raise: (type: string, attributes: object) => Promise<Outcome>;
}

/**
 * Calls back only when what was in the element has been replaced, and keeps one watcher however often
 * it is asked. Its usual callback reruns the rules, which add to that element and ask again.
 */
function watchingReplacement(watch: Kobj['watchDOM'], dom: Dom): Kobj['watchDOM'] {
  const watched = new Set<string>();
  return (selector, callback) => {
    const key = `${selector} ${String(callback)}`;
    if (watched.has(key)) return;
    const content = (): Node[] => dom.find(selector).flatMap((one) => [...one.childNodes]);
    let known = content();
    watched.add(key);
    watch(selector, () => {
      if (known.some((node) => node.isConnected)) return undefined;
      known = content();
      return callback();
    });
  };
}

export function addHelpers({ KOBJ }: PageApi, dom: Dom, { reload, raise }: Events): void {
  const application = {
    reload,
    reload_later: (milliseconds: number) => void setTimeout(reload, milliseconds),
    raise_event: async (type: string, attributes: object = {}) =>
      (await raise(type, attributes)).directives,
  };
  Object.assign(KOBJ, {
    reload: application.reload_later,
    get_application: () => application,
    get_host: (address: string) => (webUrl(address) ?? webUrl(`http://${address}`))?.hostname ?? '',
    pick: (items?: unknown[]) => items?.[Math.floor(Math.random() * items.length)],
    css: dom.addCss,
    close_notification: (selector = '') => closeNotices(dom, selector),
    watchDOM: watchingReplacement(KOBJ.watchDOM, dom),
  });
}
