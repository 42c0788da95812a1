import type { VNode } from 'preact';
import type { App } from '../../platform/installed.ts';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { ExampleListButton } from './ExampleListButton.tsx';

/** A step of the welcome. */
export function FirstList({ apps, importer }: { apps: App[]; importer: Importer }): VNode {
  return (
    <li>
      <h3>See your notes in search results</h3>
      <p>
        Import a list of sites with notes, such as a spreadsheet saved as CSV. The notes show on
        Google, Bing, Yahoo, DuckDuckGo and more.
      </p>
      {apps.some(({ serviceType }) => serviceType === 'list') ? (
        <p class="done">
          ✓ You have a list.{' '}
          <a
            href="https://www.bing.com/search?q=javascript+tutorial"
            target="_blank"
            rel="noreferrer"
          >
            Try a search
          </a>
        </p>
      ) : (
        <ExampleListButton importer={importer} />
      )}
    </li>
  );
}
