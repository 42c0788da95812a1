import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';

/** The one way in for every kind of file. A file dropped on the page takes it too. */
export function ImportButton({ onFile }: { onFile: (file: File) => void }): VNode {
  useEffect(() => {
    const accept = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const file = event.type === 'drop' ? event.dataTransfer.files[0] : undefined;
      if (file) onFile(file);
    };
    const listening = new AbortController();
    addEventListener('dragover', accept, listening);
    addEventListener('drop', accept, listening);
    return () => listening.abort();
  }, [onFile]);

  return (
    <label class="button">
      Import a file
      <input
        type="file"
        class="overlay"
        title="A list (CSV, TSV, JSON or text), contacts (vCard, CSV, LDIF, or an export from a browser or password manager), an app, a card (also .crd) or a backup (also .crds)"
        data-testid="import-file"
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          if (file) onFile(file);
          // Otherwise picking the same file again would do nothing.
          input.value = '';
        }}
      />
    </label>
  );
}
