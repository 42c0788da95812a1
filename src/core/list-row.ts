/** What happens to a result besides its note. */
export const listActions = ['note', 'highlight', 'dim', 'hide'] as const;
export type ListAction = (typeof listActions)[number];

/** `except` keeps the list's other rows off the row's results. */
export const rowActions = [...listActions, 'except'] as const;
export type RowAction = (typeof rowActions)[number];

export function toRowAction(text?: string): RowAction | undefined {
  return rowActions.find((action) => action === text);
}

/** One row of a list. It has a site, a phone number or both; absent fields are empty. */
export interface ListRow {
  /** A site pattern, or else a rule such as a regular expression. */
  site: string;
  phone: string;
  note: string;
  link: string;
  color: string;
  /** Absent if the list's own action applies. */
  action?: RowAction;
}

/** The columns that hold text. */
export const listColumns = ['site', 'phone', 'note', 'link', 'color'] as const;

/** One of the `limits`. It stands here since a search page needs no other. */
export const NOTES_PER_RESULT = 20;

/** What is drawn on a search result. */
export interface Note {
  /** The name of the list that it is from. */
  list: string;
  text: string;
  link: string;
  color: string;
  /** The address of the service that sent it, in which case `text` is HTML. */
  service?: string;
  /** On the one note of each list that decides what happens to the result. */
  action?: ListAction;
  /** Set with `action` if the note is the user's own. */
  isOwn?: boolean;
}

/** What is known of where a result leads. */
export interface Destination {
  /** Empty if only the host is known, and then only rows for a whole site match. */
  url: string;
  domain: string;
  /** Of a local result, as the page shows it. */
  phone?: string;
  /** For rules. It never goes to a service or an app. */
  title?: string;
}
