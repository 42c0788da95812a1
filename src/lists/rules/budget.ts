/** Every result is tried against all the rules of a list, so a list can have only so many. */
import { limits } from '../../core/limits.ts';
import { count } from '../../core/words.ts';

export interface RuleBudget {
  /** Counts a rule before it is compiled. Gives the reason if it is one too many. */
  admit: () => string | undefined;
  /** Gives the reason if a rule of this weight does not fit. */
  spend: (weight: number) => string | undefined;
}

export function ruleBudget(): RuleBudget {
  let [rules, spent] = [0, 0];
  return {
    admit: () =>
      ++rules > limits.listRules
        ? `a list can have at most ${count(limits.listRules, 'rule')}`
        : undefined,
    spend(weight) {
      if (spent + weight > limits.listRuleSteps) {
        return `the rules of a list can have at most ${count(limits.listRuleSteps, 'step')} together`;
      }
      spent += weight;
      return undefined;
    },
  };
}
