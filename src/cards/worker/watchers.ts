/** A feature that has something to do when the user acts on cards. */
export interface CardWatcher {
  refreshed?: () => void;
  /** Before a site is revoked. */
  revoking?: (origin: string) => Promise<void>;
}
