import type { VNode } from 'preact';
import { Notice } from '../kit/Notice.tsx';
import { ContactsImport } from '../../../cards/ui/ContactsImport.tsx';
import type { Importer } from './importer.ts';
import { ListImport } from '../../../lists/ui/ListImport.tsx';
import { Progress } from '../kit/Progress.tsx';
import { SealedImport } from '../../../sync/ui/SealedImport.tsx';
import type { ImportPreview } from '../../messages/views.ts';
import { AppImport } from '../../../apps/ui/AppImport.tsx';
import type { PreviewProps } from './PreviewForm.tsx';
import { OfferImport } from '../../../openid/ui/OfferImport.tsx';
import { InfoCardImport } from '../../../infocard/ui/InfoCardImport.tsx';
import '../../../sync/ui/restore.css';

function Preview({ preview, ...props }: PreviewProps<ImportPreview>): VNode {
  switch (preview.kind) {
    case 'sealed':
      return <SealedImport {...props} preview={preview} />;
    case 'infocard':
      return <InfoCardImport {...props} preview={preview} />;
    case 'offer':
      return <OfferImport {...props} preview={preview} />;
    case 'vcard':
      return <ContactsImport {...props} preview={preview} />;
    case 'list':
      return <ListImport {...props} preview={preview} />;
    case 'app':
      return <AppImport {...props} preview={preview} />;
  }
}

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
    case 'preview':
      return <Preview key={state.file.url} importer={importer} {...state} />;
    case 'done':
      return (
        <Notice tone="success" testId="import-done">
          <div class="grow">
            {state.message}
            {state.details && state.details.length > 0 && (
              <ul class="scroll report" aria-label="What has changed" tabIndex={0}>
                {state.details.map((line, index) => (
                  <li key={index}>{line}</li>
                ))}
              </ul>
            )}
          </div>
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
