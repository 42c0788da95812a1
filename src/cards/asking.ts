import type { CardRequest } from './request.ts';

/** What an XML token for a site is encrypted to. */
export interface Encryption {
  /** In base64. Absent if the one that there is cannot be used. */
  certificate?: string;
  name?: string;
  pinned: boolean;
  /** What the user should know first. A request with one is never answered silently. */
  warning?: string;
}

/** The relying party that the browser says made a request. */
export interface Site {
  origin: string;
  /** The origin in the address bar, if the request is from a frame of another origin. */
  embeddedIn?: string;
  /** The page's address without its query. */
  page?: string;
  /** Set if the page is in a private window. */
  isPrivate?: true;
  /** The origin of the page whose link this came from, if that is not the origin that is answered. */
  linkedFrom?: string;
}

/** A request that one card answers with some of its claims. */
export interface ClaimsAsking extends Site {
  request: CardRequest;
  encryption?: Encryption;
}
