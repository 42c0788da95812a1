/** HTML from a service, through the browser's own sanitiser: DOMPurify would triple this script. */
import { webUrl } from '../../core/urls.ts';

const sanitizer = {
  elements:
    'html head body a b br code div em i img li mark ol p s small span strong sub sup u ul'.split(
      ' ',
    ),
  replaceWithChildrenElements: 'center font h1 h2 h3 h4 label section table tbody td th tr'.split(
    ' ',
  ),
  attributes: 'alt dir height href src style title width'.split(' '),
  comments: false,
  dataAttributes: false,
};

/** Nothing that could move an element over the page, or load anything. */
const HARMLESS_STYLE =
  /^(color|background-color|font-(style|weight)|text-decoration.*|vertical-align)$/;

interface SafeParser {
  parseHTML?: (html: string, options: { sanitizer: typeof sanitizer }) => Document;
}

/** Addresses are made absolute against `base`, or they would point into the search engine. */
export function sanitize(html: string, base: string): Node {
  const fragment = document.createDocumentFragment();
  const parsed = (Document as SafeParser).parseHTML?.(html, { sanitizer });
  if (!parsed) {
    // A browser without the Sanitizer API gets the words alone.
    fragment.append(html.replace(/<[^<>]*>/g, ''));
    return fragment;
  }
  for (const element of parsed.body.querySelectorAll<HTMLElement>('*')) {
    for (const property of [...element.style]) {
      if (!HARMLESS_STYLE.test(property)) element.style.removeProperty(property);
    }
    for (const attribute of ['href', 'src']) {
      const address = element.getAttribute(attribute);
      if (address === null || (attribute === 'src' && address.startsWith('data:image/'))) continue;
      const url = webUrl(address, base);
      if (url) element.setAttribute(attribute, url.href);
      else element.removeAttribute(attribute);
    }
    if (element.localName === 'a') Object.assign(element, { target: '_blank', rel: 'noreferrer' });
    if (element.localName === 'img') {
      element.setAttribute('referrerpolicy', 'no-referrer');
      element.style.cssText += 'max-width: 100%; max-height: 40px; vertical-align: middle';
    }
  }
  // Copies, never the nodes themselves. In a content script, Chromium's sanitiser removes an
  // `onerror` attribute but leaves its handler on the node. `setHTML` has the same fault.
  fragment.append(...document.importNode(parsed.body, true).childNodes);
  return fragment;
}
