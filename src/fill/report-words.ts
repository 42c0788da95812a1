/** A fill's report in sentences. It names fields by the page's own labels, and holds no value. */
import { count, excerpt } from '../core/words.ts';
import type { Reason } from './decide.ts';
import type { FillReport } from './fill.ts';

const REASONS: [Reason, string][] = [
  ['no-detail', 'Nothing to put in'],
  ['no-fit', 'Your value did not fit'],
  ['unknown', 'Not recognised'],
  ['has-value', 'Kept as it was'],
  ['secret', 'Never filled'],
];
const MOST_NAMED = 6;
const LONGEST_LABEL = 32;

function labelsOf(fields: { label: string }[]): string {
  const labels = [...new Set(fields.map(({ label }) => label || 'an unnamed field'))];
  const named = labels.slice(0, MOST_NAMED).map((label) => excerpt(label, LONGEST_LABEL));
  const more = labels.length - named.length;
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export interface ReportWords {
  summary: string;
  lines: { title: string; text: string }[];
}

export function wordsFor({ filled, left }: FillReport): ReportWords {
  const groups = [
    { title: 'Filled', fields: filled },
    ...REASONS.map(([reason, title]) => ({
      title,
      fields: left.filter((one) => one.reason === reason),
    })),
  ];
  const done = filled.length > 0 ? count(filled.length, 'field') : 'no field';
  return {
    summary: `Cardcase filled ${done}${left.length > 0 ? `, left ${left.length}` : ''}.`,
    lines: groups
      .filter(({ fields }) => fields.length > 0)
      .map(({ title, fields }) => ({ title, text: labelsOf(fields) })),
  };
}
