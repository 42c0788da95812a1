import type { VNode } from 'preact';
import type { ListPreview } from '../load.ts';
import { count, listOf } from '../../core/words.ts';
import { RowTable } from './RowTable.tsx';

/** What was read from a list, and what was left out. */
export function ListFindings({ preview }: { preview: ListPreview }): VNode {
  const { sampleRows, rowCount, skippedCount, problemCount, problems, unusedColumns } = preview;
  return (
    <>
      <p>
        <b>{count(rowCount, 'row')}</b>
        {skippedCount > 0 && `, and ${skippedCount.toLocaleString('en')} skipped`}.{' '}
        {rowCount > sampleRows.length && `Here are ${sampleRows.length} of them.`}{' '}
        {unusedColumns.length > 0 && `Columns not used: ${listOf(unusedColumns)}.`}
      </p>
      <RowTable rows={sampleRows} />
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
