import type { VNode } from 'preact';
import type { App } from '../app.ts';
import { openExample } from '../../platform/ui/import/example.ts';
import type { Importer } from '../../platform/ui/import/importer.ts';

const examples = [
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
] as const;

export function ExampleApps({
  installed,
  importer,
}: {
  installed: App[];
  importer: Importer;
}): VNode | null {
  const left = examples.filter(
    ([file]) => !installed.some((app) => 'appId' in app && app.appId === file.split('.')[0]),
  );
  if (left.length === 0) return null;
  return (
    <section class="stack">
      <h2>Apps to try</h2>
      <ul class="examples">
        {left.map(([file, name, about]) => (
          <li key={file} class="panel">
            <h3>{name}</h3>
            <p class="muted">{about}</p>
            <button
              class="button"
              aria-label={`Review ${name}`}
              onClick={() => void openExample(importer, file)}
            >
              Review
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
