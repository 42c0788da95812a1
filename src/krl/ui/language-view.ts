import type { LanguageView } from '../../apps/ui/languages.ts';
import { RulesetPanels } from './RulesetPanels.tsx';

export const krlView: LanguageView = {
  name: 'KRL',
  sample: `ruleset my_app {
  rule greet {
    select when web pageview
    notify("Hello", "You searched for " + page:param("q"));
  }
}`,
  examples: [
    [
      'official-sources.krl',
      'Official sources',
      'Marks search results from governments and universities. Written in KRL.',
    ],
    [
      'fuse_maintenance.krl',
      'Vehicle maintenance',
      'Reminds you of what your car needs, and keeps its records. Written in KRL.',
    ],
  ],
  Panels: RulesetPanels,
};
