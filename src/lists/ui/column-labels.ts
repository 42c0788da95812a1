import type { ListRow, RowAction } from '../../core/list-row.ts';
import type { ColumnRole } from '../format/choices.ts';

export const columnLabels: Record<keyof ListRow, string> = {
  site: 'Site',
  phone: 'Phone',
  note: 'Note',
  link: 'Link',
  color: 'Colour',
  action: 'Action',
};

export const roleLabels: Record<ColumnRole, string> = {
  site: 'Site column',
  phone: 'Phone column',
  note: 'Note column',
  title: 'If the note is empty',
  link: 'Link column',
  color: 'Colour column',
  action: 'Action column',
};

export const actionLabels: Record<RowAction, string> = {
  note: 'Note',
  highlight: 'Highlight',
  dim: 'Dim',
  hide: 'Hide',
  except: 'Exception',
};
