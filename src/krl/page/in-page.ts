/** Gives a ruleset its page, and raises the page's events. */
import { createEngine, type Engine, type Filter } from '../runtime/engine.ts';
import type { Page, Platform } from '../runtime/platform.ts';
import type { CompiledRuleset, Outcome } from '../runtime/ruleset.ts';
import type { PageApi } from '../../apps/page/parts.ts';
import { createPageActions } from './actions.ts';
import { createDom } from './dom.ts';
import { eventAt, showRaw } from './event-address.ts';
import { addHelpers } from './helpers.ts';
import { inertHtml } from './html.ts';
import { addOldJquery } from './old-jquery.ts';

export function runInPage(ruleset: CompiledRuleset, platform: Platform, api: PageApi): Engine {
  const { KOBJ, $K } = api;
  const dom = createDom(api);
  const url = (): URL => new URL(location.href);
  const addressed = ruleset.hasEventAddress ? eventAt(url(), platform.rid) : undefined;
  /** By rule: how it matched the last address. */
  const matched = new Map<string, string>();

  async function raise(type: string, given: object, filter?: Filter): Promise<Outcome> {
    if (KOBJ.signal.aborted) return { directives: [], skipped: [], errors: [] };
    return engine.raise(
      { domain: 'web', type, attributes: { url: location.href, ...given } },
      filter,
    );
  }

  /** After a soft navigation, what a rule did is still there, so it runs only if it matches anew. */
  function pageview(onlyChanged = false): void {
    const attributes = { caller: location.href, referer: document.referrer, title: document.title };
    void raise('pageview', attributes, (rule, selected) => {
      const [before, now] = [matched.get(rule), JSON.stringify(selected.map(({ names }) => names))];
      matched.set(rule, now);
      return !onlyChanged || before !== now;
    });
  }

  const actions = createPageActions(api, dom, raise);
  const page: Page = {
    url,
    title: () => document.title,
    referer: () => document.referrer,
    addCss: dom.addCss,
    query: (html, selector) =>
      $K(inertHtml(html))
        .find(selector)
        .get()
        .map(({ outerHTML }) => outerHTML),
    listen: (rule, event, selector, listener) => dom.listen(rule, event, selector, listener),
    act(name, context) {
      if (name !== 'send_raw') actions(name, context);
      else if (addressed) showRaw(context);
    },
    restart() {
      dom.undo();
      pageview();
    },
  };
  const engine = createEngine(ruleset, { ...platform, page });

  addOldJquery($K);
  addHelpers(api, dom, { reload: () => pageview(), raise });
  KOBJ.onNavigate(() => pageview(true));
  if (addressed) void engine.raise(addressed);
  else pageview();
  return engine;
}
