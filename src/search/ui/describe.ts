/** What engine definitions do, in words. */
import { count, listOf } from '../../core/words.ts';
import { labelled, sentences, type ChangeViews } from '../../platform/ui/import/changes.ts';

export function describeReach(hosts: string[], overrides: string[]): string {
  return sentences(
    labelled('Shows your notes on', hosts),
    overrides.length > 0 && `Takes the place of the built-in ${listOf(overrides)}.`,
  );
}

export const engineChanges: ChangeViews['engines'] = {
  items: (changes) =>
    changes.map(({ name, effect, hosts, overrides }) => ({
      name,
      effect,
      about: `Search engine. ${describeReach(hosts, overrides)}`,
    })),
  amount: (changed) => count(changed, 'search engine'),
};
