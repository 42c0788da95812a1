/** A search engine as plain JSON. `docs/engines.md` describes the format for those who write one. */

/** The kinds of result besides web results and businesses. */
export type CardKind = 'news' | 'video' | 'image' | 'forum' | 'source';

/** Where an engine has one sort of story, video, image, discussion or cited source. */
export interface CardLayout {
  kind: CardKind;
  /** The tabs that have it. Default: the engine's `pages`. */
  pages?: string[];
  /**
   * What holds each card's address. The first in a card that leads off the engine counts. They are
   * apart because the browser finds one selector many times sooner than a list with commas.
   */
  links: string[];
  /** The card around it. Default: that element itself. */
  result?: string;
  /** None of these cards is inside these. */
  modules?: string;
  /** The attribute that holds the address. Default: `href`. */
  attribute?: string;
  /** If that attribute is JSON, the key of the address. */
  key?: string;
  /** In the card, text that names its host, for when no address can be read. */
  cite?: string;
  /** In the card, its title, which notes go after. Default: its heading. */
  title?: string;
  /** The card has a fixed size, so notes lie over its top edge. Default: true for images. */
  tile?: boolean;
}

/** Where an engine lists businesses. */
export interface LocalLayout {
  /** Something in each business that is quick to find: `:has()` over a whole page is not. */
  marker: string;
  /** The business around a marker. Default: the marker itself. */
  result?: string;
  /** Inside it, where annotations go. Default: the end of the business. */
  body?: string;
}

/** A link that counts the click and then leads on. */
export interface Redirect {
  /** An address pattern. Without a host, it is for the engine's own hosts. */
  at: string;
  /** The query parameters that may hold the destination. The first with a value counts. */
  params?: string[];
  /** The destination follows this text, in the parameter or else in the path. */
  after?: string;
  /** It ends at the first of these. */
  before?: string[];
  /** Put in front of it, where it has lost its scheme. */
  prefix?: string;
  base64?: boolean;
  /** The parameter may be a token, whose destination is in one of the page's scripts. */
  opaque?: boolean;
}

export interface Engine {
  name: string;
  /** A leading `*.` stands for any subdomain. */
  hosts: string[];
  /** Address patterns of the pages that have web results. */
  pages: string[];
  /** The title link of each web result. */
  links: string;
  /** The same without class names, tried when `links` finds nothing. */
  linksByStructure?: string;
  /** Nothing inside these is a result. */
  ads?: string;
  /** Its ads look like web results, so each result is read for a label such as "Sponsored". */
  labelsAds?: boolean;
  /** Address patterns of the links of ads. */
  adLinks?: string[];
  /** No web result is inside these: sitelinks, "people also ask" and other modules. */
  modules?: string;
  /** The result around a link. Where it is missing, the result is found by its shape. */
  result: string;
  /** Around a result of any kind, its whole card. The outermost that holds no other result counts. */
  frame?: string;
  /** A second title link in one `result` is a result of its own, and not a link within the first. */
  sharesContainers?: boolean;
  /** The title block around a link. Notes go after it, or else at the end of the result. */
  header?: string;
  /** The snippet inside a result, which the classic box is placed by. Default: the result. */
  body?: string;
  local?: LocalLayout;
  cards?: CardLayout[];
  redirects?: Redirect[];
  /** A framework adopts the server's markup as it loads, and breaks if that has been touched. */
  hydrates?: boolean;
}
