import type { Fetch } from '../../core/download.ts';
import type { Provider } from '../../core/app-file/app-file.ts';

export interface Tokens {
  accessToken: string;
  /** OAuth 1.0a only. */
  tokenSecret?: string;
  refreshToken?: string;
  expiresAt?: number;
}

/** What a user has let an app do at one provider. It is in the vault, and the app never sees it. */
export interface Grant extends Tokens {
  name: string;
  /** `termsOf` the provider that gave it. */
  terms: string;
  grantedAt: number;
  /** Whether the provider has stopped accepting it. */
  refused?: boolean;
}

export interface Connection {
  provider: Provider;
  fetch: Fetch;
  now: () => number;
}

/** A window in which the user signs in. `open` gives the address that it was sent back to. */
export interface SignIn {
  redirectUri: string;
  open: (url: string) => Promise<string>;
}
