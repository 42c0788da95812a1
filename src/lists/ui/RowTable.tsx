import type { VNode } from 'preact';
import { listColumns, type ListRow } from '../../core/list-row.ts';
import { actionLabels, columnLabels } from './column-labels.ts';

export function RowTable({
  rows,
  onEdit,
}: {
  rows: ListRow[];
  onEdit?: (row: ListRow) => void;
}): VNode {
  const columns = [...listColumns, 'action' as const].filter((column) =>
    rows.some((row) => row[column]),
  );
  return (
    <table>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column}>{columnLabels[column]}</th>
          ))}
          {onEdit && (
            <th>
              <span class="screen-reader-only">Editing</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {columns.map((column) => (
              <td key={column}>
                {column === 'action' ? (
                  row.action && actionLabels[row.action]
                ) : (
                  <bdi>{row[column]}</bdi>
                )}
              </td>
            ))}
            {onEdit && (
              <td class="actions">
                <button
                  class="button quiet"
                  aria-label={`Edit ${row.site || row.phone}`}
                  onClick={() => onEdit(row)}
                >
                  Edit
                </button>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
