import type { VNode } from 'preact';
import type { App } from '../../../apps/app.ts';
import { openExample } from '../import/example.ts';
import type { Importer } from '../import/importer.ts';

const examples = [
  [
    'member-discounts',
    'Member discounts',
    'Marks search results where your memberships get you a better price.',
  ],
  ['sticky-note', 'Sticky note', 'A note of yours that appears whenever you come back to a site.'],
  ['link-labels', 'Link labels', 'Labels paywalls, PDFs and videos on Hacker News and Lobsters.'],
] as const;

export function ExampleApps({
  installed,
  importer,
}: {
  installed: App[];
  importer: Importer;
}): VNode | null {
  const left = examples.filter(
    ([appId]) => !installed.some((app) => 'appId' in app && app.appId === appId),
  );
  if (left.length === 0) return null;
  return (
    <section class="stack">
      <h2>Apps to try</h2>
      <ul class="examples">
        {left.map(([appId, name, about]) => (
          <li key={appId} class="panel">
            <h3>{name}</h3>
            <p class="muted">{about}</p>
            <button
              class="button"
              aria-label={`Review ${name}`}
              onClick={() => void openExample(importer, `${appId}.app.json`)}
            >
              Review
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
