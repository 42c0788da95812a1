/** What an app sees, as types. The package exports them as `cardcase/app`. */

/** `rids`, and `<appId>:<name>` for each parameter. Several values are joined with commas. */
export interface Config {
  rids: string[];
  [key: string]: unknown;
}

export interface NotifyOptions {
  /** Stay until closed. */
  sticky?: boolean;
  /** Milliseconds, 3,000 by default. */
  life?: number;
  position?: 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left';
  /** In pixels, or with a CSS unit. */
  width?: number | string;
  color?: string;
  background_color?: string;
  opacity?: number;
}

/** The part of `KOBJ` that lifecycle handlers have too. */
export interface KobjBase {
  /** Adds a line to the app's log in the manager. */
  log: (...parts: unknown[]) => void;
  /** Every value of a parameter or granted attribute, unjoined. */
  values: (name: string) => unknown[];
  /** The datasets by name. */
  data: Record<string, unknown>;
  fetch: typeof fetch;
}

export interface Kobj extends KobjBase {
  /** Shows a notice. Strings are HTML. Gives the function that closes it. */
  notify: (header: string | Node, body?: string | Node, options?: NotifyOptions) => () => void;
  /** Calls back after each change in what the jQuery selector finds. */
  watchDOM: (selector: string, callback: () => unknown) => void;
  /** Calls back when the address changes, without a new page, to another that the app runs on. */
  onNavigate: (callback: (url: URL) => unknown) => void;
  /** Aborted when the app is switched off or the page leaves its sites: the time to clean up. */
  signal: AbortSignal;
}

/** Each function works only if `hbxFunctionsEnabled` lists it, and only while the vault is unlocked. */
export interface Hbx {
  /** The app's own and its granted attributes, by name. With no names, all of them. */
  getExAttributes: (names?: string | string[]) => Promise<Record<string, unknown>>;
  /** Stores JSON values in the app's own context. It never changes a card. */
  setExAttributes: {
    (attributes: Record<string, unknown>): Promise<void>;
    (name: string, value: unknown): Promise<void>;
  };
  delExAttributes: (names: string | string[]) => Promise<void>;
  /** The texts known for an attribute that start with `typed`. */
  getSuggestions: (name: string, typed?: string) => Promise<string[]>;
}

/** For the providers in the app file's `oauth`, by their names. */
export interface OAuth {
  authorized: (provider: string) => Promise<boolean>;
  /** Shows a notice, whose button opens the provider's window. Gives whether the user agreed. */
  authorize: (provider: string, notice?: NotifyOptions) => Promise<boolean>;
}
