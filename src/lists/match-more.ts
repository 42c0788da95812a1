/** The rows that few lists have: those for phone numbers, and those with rules. */
import type { Destination, ListRow } from '../core/list-row.ts';
import { parsePhone, samePhone } from '../core/phone.ts';
import { phoneKey } from './entries.ts';
import { fitting, type MoreRows, type RowSource } from './match.ts';
import { matchesRule } from './rules/match.ts';

export async function phoneRows(
  list: RowSource,
  { phone: shown = '' }: Destination,
): Promise<ListRow[]> {
  const phone = parsePhone(shown);
  if (!phone) return [];
  return fitting(list.covering(phoneKey(phone)), (row) => {
    const listed = parsePhone(row.phone);
    return listed && samePhone(listed, phone);
  });
}

async function ruleRows(list: RowSource, destination: Destination): Promise<ListRow[]> {
  const rules = destination.domain ? await list.rules() : [];
  return rules.filter(([rule]) => matchesRule(rule, destination)).map(([, row]) => row);
}

export const moreRows: MoreRows = { phoneRows, ruleRows };
