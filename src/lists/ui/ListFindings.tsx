import type { VNode } from 'preact';
import { rowActions, type RowAction } from '../../core/list-row.ts';
import type { ListPreview } from '../load.ts';
import { count, listOf } from '../../core/words.ts';
import { RowTable } from './RowTable.tsx';

const ownActions: Record<RowAction, (rows: number) => string> = {
  note: (rows) => `${count(rows, 'row')} to note`,
  highlight: (rows) => `${count(rows, 'row')} to highlight`,
  dim: (rows) => `${count(rows, 'row')} to dim`,
  hide: (rows) => `${count(rows, 'row')} to hide`,
  except: (rows) => count(rows, 'exception'),
};

/** What was read from a list, and what was left out. */
export function ListFindings({
  preview,
  loading,
}: {
  preview: ListPreview;
  loading: boolean;
}): VNode {
  const { sampleRows, rowCount, skippedCount, problemCount, problems, unusedColumns } = preview;
  const own = rowActions.flatMap((action) => {
    const rows = preview.actions[action];
    return rows ? [ownActions[action](rows)] : [];
  });
  return (
    <>
      <p aria-live="polite">
        {loading && 'Reading it again… '}
        <b>{count(rowCount, 'row')}</b>
        {skippedCount > 0 && `, and ${skippedCount.toLocaleString('en')} skipped`}.{' '}
        {rowCount === 0 && 'Choose the column that holds the sites or phone numbers.'}{' '}
        {own.length > 0 && `The file itself marks ${listOf(own)}.`}{' '}
        {rowCount > sampleRows.length && `Here are ${sampleRows.length} of them.`}{' '}
        {unusedColumns.length > 0 && `Columns not used: ${listOf(unusedColumns)}.`}
      </p>
      {rowCount > 0 && <RowTable rows={sampleRows} />}
      {problems.length > 0 && (
        <ul class="notice warning scroll" aria-label="Rows with problems" tabIndex={0}>
          {problems.map(({ where, text, reason, skipped }, index) => (
            <li key={index}>
              <b>{where}</b> {skipped ? 'is skipped' : 'is kept in part'}: {reason}.{' '}
              <bdi class="small">({text})</bdi>
            </li>
          ))}
          {problemCount > problems.length && (
            <li>And {count(problemCount - problems.length, 'more row')}.</li>
          )}
        </ul>
      )}
    </>
  );
}
