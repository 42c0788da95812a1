/** Tries a list's rules a little at a time, so that not even thousands of slow ones hold the page up. */
import type { MoreRows } from '../../match.ts';
import { matchesRule } from '../../rules/match.ts';

const SLICE_MILLISECONDS = 25;
/** Reading the clock takes longer than trying most rules. */
const RULES_PER_LOOK = 16;

/** When the page must have a turn. Absent between turns. All results and lists share it. */
let deadline: number | undefined;
let nextTurn: Promise<unknown>;

function isSliceOver(): boolean {
  if (deadline === undefined) {
    deadline = performance.now() + SLICE_MILLISECONDS;
    nextTurn = new Promise((resolve) => setTimeout(resolve)).then(() => (deadline = undefined));
  }
  return performance.now() > deadline;
}

export const pacedRuleRows: MoreRows['ruleRows'] = async (list, destination) => {
  const found = [];
  for (const [index, [rule, row]] of (destination.domain ? await list.rules() : []).entries()) {
    if (index % RULES_PER_LOOK === 0) while (isSliceOver()) await nextTurn;
    if (matchesRule(rule, destination)) found.push(row);
  }
  return found;
};
