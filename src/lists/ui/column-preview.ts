import { useLayoutEffect, useState } from 'preact/hooks';
import { toFailure, type Failure } from '../../core/errors.ts';
import type { FileRef } from '../../platform/messages/files.ts';
import { ask } from '../../platform/ui/ask.ts';
import type { ColumnChoices } from '../format/choices.ts';
import type { ListPreview } from '../load.ts';

interface ColumnPreview {
  preview: ListPreview;
  failure?: Failure;
  /** Whether `preview` is still that of an earlier choice. */
  loading: boolean;
}

/** Reads the file again for each choice of columns, while the form and its focus stay in place. */
export function useColumnPreview(
  file: FileRef,
  first: ListPreview,
  columns: ColumnChoices,
): ColumnPreview {
  const [shown, setShown] = useState<ColumnPreview>({ preview: first, loading: false });
  useLayoutEffect(() => {
    if (Object.keys(columns).length === 0) return undefined;
    const job = crypto.randomUUID();
    let wanted = true;
    const show = (change: Partial<ColumnPreview>): void => {
      if (wanted) setShown(({ preview }) => ({ preview, loading: false, ...change }));
    };
    show({ loading: true });
    ask('import.listColumns', { job, file, columns }).then(
      (preview) => show({ preview }),
      (error: unknown) => show({ failure: toFailure(error) }),
    );
    return () => {
      wanted = false;
      void ask('job.cancel', { job });
    };
  }, [columns]);
  return shown;
}
