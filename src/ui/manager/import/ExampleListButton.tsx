import type { VNode } from 'preact';
import type { Importer } from './importer.ts';

export function ExampleListButton({ importer }: { importer: Importer }): VNode {
  async function open(): Promise<void> {
    const response = await fetch('/apps/example-list.csv');
    importer.open(new File([await response.blob()], 'Example list.csv'));
  }
  return (
    <button class="button primary" onClick={() => void open()}>
      Try the example list
    </button>
  );
}
