/** One row of a list. It has a site, a phone number or both; absent fields are empty. */
export interface ListRow {
  site: string;
  phone: string;
  note: string;
  link: string;
  color: string;
}

export const listColumns = ['site', 'phone', 'note', 'link', 'color'] as const;

/** What is drawn on a search result. */
export interface Note {
  /** The name of the list that it is from. */
  list: string;
  text: string;
  link: string;
  color: string;
  /** The address of the service that sent it, in which case `text` is HTML. */
  service?: string;
}

/** What is known of where a result leads. */
export interface Destination {
  /** Empty if only the host is known, and then only rows for a whole site match. */
  url: string;
  domain: string;
  /** Of a local result, as the page shows it. */
  phone?: string;
}
