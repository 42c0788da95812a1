/** Which column of a table holds what. */

/** `title` stands in for a note that is empty. */
export const columnRoles = ['site', 'phone', 'note', 'title', 'link', 'color', 'action'] as const;
export type ColumnRole = (typeof columnRoles)[number];

/**
 * Columns by name, so that a choice outlasts a change in their order. An empty name means none, and
 * a role that is absent is left to Cardcase.
 */
export type ColumnChoices = Partial<Record<ColumnRole, string>>;

export interface ColumnReport {
  /** What there is to choose from. */
  names: string[];
  used: ColumnChoices;
}
