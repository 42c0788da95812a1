/** How the languages that an app can be written in show in the manager. `entry/` has the table. */
import type { VNode } from 'preact';
import type { ScriptApp } from '../app.ts';

/** A file of `public/apps/`. */
export type Example = [file: string, name: string, about: string];

export interface LanguageView {
  name: string;
  /** The code that a new app starts with. */
  sample: string;
  examples: Example[];
  /** What only an app in this language has on its page. */
  Panels?: (props: { id: string }) => VNode;
}

export type LanguageViews = Partial<Record<ScriptApp['serviceType'], LanguageView>>;

export const javaScriptView: LanguageView = {
  name: 'JavaScript',
  sample: `annotate_search_results(
  (result, { domain }) => domain.endsWith('.org') && '<b>An organisation</b>',
  { text_color: 'inherit' },
);`,
  examples: [
    [
      'member-discounts.app.json',
      'Member discounts',
      'Marks search results where your memberships get you a better price.',
    ],
    [
      'sticky-note.app.json',
      'Sticky note',
      'A note of yours that appears whenever you come back to a site.',
    ],
    [
      'link-labels.app.json',
      'Link labels',
      'Labels paywalls, PDFs and videos on Hacker News and Lobsters.',
    ],
  ],
};
