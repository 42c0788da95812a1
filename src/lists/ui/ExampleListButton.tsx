import type { VNode } from 'preact';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { openExample } from '../../platform/ui/import/example.ts';

export function ExampleListButton({ importer }: { importer: Importer }): VNode {
  return (
    <button
      class="button primary"
      onClick={() => void openExample(importer, 'example-list.csv', 'Example list.csv')}
    >
      Try the example list
    </button>
  );
}
