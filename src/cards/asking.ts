import type { OpenIdRequest } from '../openid/format/request.ts';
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

/** A request, and the relying party that the browser says made it. */
export interface Asking {
  origin: string;
  /** The origin in the address bar, if the request is from a frame of another origin. */
  embeddedIn?: string;
  /** The page's address without its query. */
  page?: string;
  /** Set if the page is in a private window. */
  isPrivate?: true;
  request: CardRequest;
  encryption?: Encryption;
  /** Set when the user is filling a form: for each of its fields, the claims that fit, best first. */
  fill?: string[][];
  /** Set when a verifier asks in OpenID's terms. With a `query`, `request` names no claims. */
  openId?: OpenIdRequest;
  /** The origin of the page whose link this came from, if that is not the origin that is answered. */
  linkedFrom?: string;
  /** Why a request that came by a link cannot be answered. */
  problem?: string;
}
