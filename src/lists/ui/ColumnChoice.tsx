import type { VNode } from 'preact';
import { columnRoles, type ColumnChoices, type ColumnReport } from '../format/choices.ts';
import { roleLabels } from './column-labels.ts';

interface Props {
  columns: ColumnReport;
  choices: ColumnChoices;
  onChange: (choices: ColumnChoices) => void;
}

/** A menu of the file's columns for each part of a row. */
export function ColumnChoice({ columns: { names, used }, choices, onChange }: Props): VNode {
  return (
    <div class="column-choice" role="group" aria-label="Columns">
      {columnRoles.map((role) => (
        <label key={role} class="field">
          <span>{roleLabels[role]}</span>
          <select
            value={choices[role] ?? used[role] ?? ''}
            onChange={(event) => onChange({ ...choices, [role]: event.currentTarget.value })}
          >
            <option value="">None</option>
            {names.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
      ))}
    </div>
  );
}
