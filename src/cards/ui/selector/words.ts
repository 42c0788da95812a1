/** What the selector says differently for one way of asking. */
export interface Words {
  /** Stands below the site's address. */
  purpose: string;
  /** What it is that needs a card. */
  asker: string;
  /** The heading of the values that the user may leave out, and a remark on them. */
  optional: string;
  optionalRemark?: string;
  send: string;
  /** If set, it stands in place of the cards. */
  nothingAsked?: string;
}

export const siteWords: Words = {
  purpose: 'is asking for a card.',
  asker: 'site',
  optional: 'Only if you tick it',
  send: 'Send card',
};
