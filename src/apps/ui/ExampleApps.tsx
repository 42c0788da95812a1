import type { VNode } from 'preact';
import { openExample } from '../../platform/ui/import/example.ts';
import type { Importer } from '../../platform/ui/import/importer.ts';
import type { ScriptApp } from '../app.ts';
import type { Example } from './languages.ts';

interface Props {
  examples: Example[];
  installed: ScriptApp[];
  importer: Importer;
}

export function ExampleApps({ examples, installed, importer }: Props): VNode | null {
  const left = examples.filter(
    ([file]) => !installed.some((app) => app.appId === file.split('.')[0]),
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
