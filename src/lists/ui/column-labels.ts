import type { ListRow } from '../../core/list-row.ts';

export const columnLabels: Record<keyof ListRow, string> = {
  site: 'Site',
  phone: 'Phone',
  note: 'Note',
  link: 'Link',
  color: 'Colour',
  action: 'Action',
};
