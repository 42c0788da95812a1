import { count } from '../../core/words.ts';
import { labelled, sentences, type ChangeViews } from '../../platform/ui/import/changes.ts';
import { describeSource } from './describe-source.ts';

/** What a restore does to lists. */
export const listChanges: ChangeViews['lists'] = {
  items: (lists) =>
    lists.map(({ app, effect, addedRows }) => ({
      name: app.name,
      effect,
      about: sentences(
        'List.',
        describeSource(app),
        effect === 'updated' && `It gains ${count(addedRows, 'row')}.`,
        !app.appEnabled && 'It is off.',
        effect === 'new' && labelled('Off on', app.disabledSites),
      ),
    })),
  amount: (changed) => count(changed, 'list'),
};
