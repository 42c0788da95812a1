import type { VNode } from 'preact';
import { Notice } from '../../components/Notice.tsx';
import { ContactsImport } from './ContactsImport.tsx';
import type { Importer } from './importer.ts';
import { ListImport } from './ListImport.tsx';
import { Progress } from './Progress.tsx';
import { SealedImport } from './SealedImport.tsx';

export function ImportPanel({ importer }: { importer: Importer }): VNode | null {
  const { state } = importer;
  const dismiss = (
    <button class="button quiet" onClick={importer.close}>
      Dismiss
    </button>
  );
  switch (state.step) {
    case 'idle':
      return null;
    case 'working':
      return (
        <Progress key={state.job} job={state.job} name={state.name} onCancel={importer.cancel} />
      );
    case 'preview': {
      const { file, preview } = state;
      if (preview.kind === 'sealed')
        return <SealedImport key={file.url} importer={importer} file={file} preview={preview} />;
      return preview.kind === 'vcard' ? (
        <ContactsImport key={file.url} importer={importer} file={file} preview={preview} />
      ) : (
        <ListImport key={file.url} importer={importer} file={file} preview={preview} />
      );
    }
    case 'done':
      return (
        <Notice tone="success" testId="import-done">
          <span class="grow">{state.message}</span>
          {dismiss}
        </Notice>
      );
    case 'failed':
      return (
        <Notice tone="error" testId="import-error">
          <span class="grow">
            <b dir="auto">{state.name}</b> was not imported. {state.message}
          </span>
          {dismiss}
        </Notice>
      );
  }
}
