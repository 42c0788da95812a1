/** The actions that need a page. */
import { styled } from '../../search/page/box.ts';
import type { Actions, Selector } from '../../apps/annotate-api.ts';
import { textOf } from '../../apps/page/classic/actions.ts';
import { webUrl } from '../../core/urls.ts';
import { excerpt } from '../../core/words.ts';
import type { PageAction } from '../catalog.ts';
import type { ActionContext } from '../runtime/platform.ts';
import { holds, toMap, toNumber, toText } from '../../apps/libraries/values.ts';
import type { PageApi } from '../../apps/page/parts.ts';
import type { Dom, Position } from './dom.ts';
import { isSafeAttribute, safeHtml } from './html.ts';

type Act = (context: ActionContext) => void;
type Raise = (type: string, attributes: object) => unknown;

export function goTo(address: string): void {
  const url = webUrl(address.trim(), location.href);
  if (!url) throw new TypeError(`“${excerpt(address)}” is not an http or https address.`);
  // A rule for the page that it redirects to would never end.
  if (url.href !== location.href) location.assign(url);
}

export function closeNotices(dom: Dom, selector: string): void {
  for (const element of dom.find(selector || '.KOBJ_notice')) {
    element.closest('.KOBJ_notice')?.querySelector('button')?.click();
  }
}

/** The element's `data-` attributes and id, and a field's value or a form's fields. */
function attributesOf(element: HTMLElement): object {
  const fields = new Map<string, unknown>();
  for (const [name, value] of element instanceof HTMLFormElement ? new FormData(element) : []) {
    fields.set(name, fields.has(name) ? [fields.get(name), value].flat() : value);
  }
  const value = element.matches('input, select, textarea') && (element as HTMLInputElement).value;
  return {
    id: element.getAttribute('id'),
    ...(value !== false && { value }),
    ...Object.fromEntries([...Object.entries(element.dataset), ...fields]),
  };
}

function changes(dom: Dom): Record<Exclude<PageAction, Other>, Act> {
  const each =
    (change: (element: HTMLElement, context: ActionContext) => void): Act =>
    (context) => {
      for (const element of dom.find(toText(context.args[0]))) change(element, context);
    };
  const content = ({ args, html }: ActionContext): Node => safeHtml(html(args[1]));
  const inserting = (position: Position): Act =>
    each((element, context) => dom.insert(element, position, content(context)));

  function setAttribute(element: Element, name: string, value: string): void {
    if (!isSafeAttribute(element, name, value)) {
      throw new TypeError(`The attribute ${excerpt(name)} is not set, since it could run as code.`);
    }
    dom.setAttribute(element, name, value);
  }

  function move(item: Element, place: Element | null, position: Position): void {
    if (!place || item.contains(place)) return;
    dom.remove(item);
    dom.insert(place, position, item);
  }

  return {
    append: inserting('append'),
    prepend: inserting('prepend'),
    before: inserting('before'),
    after: inserting('after'),
    remove: each(dom.remove),
    replace_html: each((element, context) => {
      dom.insert(element, 'before', styled('div', {}, content(context)));
      dom.remove(element);
    }),
    replace_inner: each((element, context) => {
      const old = [...element.childNodes];
      dom.insert(element, 'append', content(context));
      old.forEach(dom.remove);
    }),
    replace_image_src: each((image, { args }) => {
      setAttribute(image, 'src', toText(args[1]));
      if (image.hasAttribute('srcset')) dom.setAttribute(image, 'srcset', '');
    }),
    set_element_attr: each((one, { args }) => setAttribute(one, toText(args[1]), toText(args[2]))),
    move_to_top: each((item) =>
      move(item, item.parentElement?.firstElementChild ?? null, 'before'),
    ),
    move_after({ args: [anchor, items] }) {
      const [place = null] = dom.find(toText(anchor));
      for (const item of dom.find(toText(items)).reverse()) move(item, place, 'after');
    },
    float_html({ args, html }) {
      const [position = 'absolute', ...sides] = args.slice(0, -1).map(toText);
      const box = styled('div', { position, 'z-index': '2147483646' }, safeHtml(html(args.at(-1))));
      for (const [side = '', distance = ''] of sides.map((one) => one.split(':'))) {
        box.style.setProperty(side.trim(), distance.replace(';', ''));
      }
      dom.insert(document.body, 'append', box);
    },
  };
}

// prettier-ignore
type Other = keyof Actions | 'notify' | 'close_notification' | 'alert' | 'redirect' | 'watch' | 'raise_event';

function others(api: PageApi, dom: Dom, raise: Raise): Record<Other, Act> {
  const annotating = new Set<string>();
  const annotate =
    (name: keyof Actions): Act =>
    ({ rule, args: [selector], options, html }) => {
      // It goes on watching the page, so a rule that runs again must not start it twice.
      const key = JSON.stringify([name, rule, String(selector), options]);
      if (annotating.has(key)) return;
      const sep = options.sep
        ? { sep: styled('div', {}, safeHtml(html(options.sep))).innerHTML }
        : {};
      const select =
        typeof selector === 'function' &&
        ((...given: Parameters<Selector>): unknown => {
          const value = (selector as Selector)(...given);
          return value && styled('div', {}, safeHtml(textOf(value))).innerHTML;
        });
      Reflect.apply(api[name], undefined, [select || null, { ...options, ...sep }]);
      annotating.add(key);
    };

  return {
    annotate_search_results: annotate('annotate_search_results'),
    annotate_local_search_results: annotate('annotate_local_search_results'),
    notify({ args, options, html }) {
      const [position, background_color, color, oldHeader, sticky, oldBody] = args;
      const isOld = args.length === 6;
      const [header, body] = isOld ? [oldHeader, oldBody] : args;
      const given: Record<string, unknown> = isOld
        ? { position, background_color, color, sticky, ...options }
        : options;
      const look = { ...given, sticky: holds(given.sticky) && given.sticky !== 'false' };
      dom.onUndo(api.KOBJ.notify(safeHtml(html(header)), safeHtml(html(body)), look));
    },
    close_notification: ({ args }) => closeNotices(dom, toText(args[0])),
    alert: ({ args }) => alert(args.map(toText).join(' ')),
    redirect: ({ args }) => goTo(toText(args[0])),
    raise_event: ({ args, options }) => void raise(toText(args[0]), toMap(options.parameters)),
    watch({ args }) {
      const [element, type] = [toText(args[0]), toText(args[1] ?? 'click')];
      dom.listen('', type, element, (target, event) => {
        if (type === 'submit') event.preventDefault();
        raise(type, { ...attributesOf(target), element });
      });
    },
  };
}

export function createPageActions(
  api: PageApi,
  dom: Dom,
  raise: Raise,
): (name: PageAction, context: ActionContext) => void {
  const all: Record<PageAction, Act> = { ...changes(dom), ...others(api, dom, raise) };
  return (name, context) => {
    const act = (): void => {
      if (!api.KOBJ.signal.aborted) all[name](context);
    };
    const delay = toNumber(context.options.delay);
    if (delay > 0) setTimeout(act, delay * 1000);
    else act();
  };
}
