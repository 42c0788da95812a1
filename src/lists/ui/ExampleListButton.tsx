import type { VNode } from 'preact';
import type { Importer } from '../../ui/manager/import/importer.ts';
import { openExample } from '../../ui/manager/import/example.ts';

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
