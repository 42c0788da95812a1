/** The steps of an import: pick a file, wait, look at the preview, confirm, wait, done or failed. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { toFailure } from '../../../core/errors.ts';
import type { FileRef, ImportPreview } from '../../messages/files.ts';
import { ask } from '../ask.ts';

export type ImportState =
  | { step: 'idle' }
  | { step: 'working'; job: string; name: string }
  | { step: 'preview'; file: FileRef; preview: ImportPreview }
  | { step: 'done'; message: string; details?: string[] }
  | { step: 'failed'; name: string; message: string };

export interface Importer {
  state: ImportState;
  open: (file: File) => void;
  preview: (file: FileRef) => void;
  /** For what comes from somewhere other than a file. `work` gives a preview, or else a report. */
  show: (name: string, work: (job: string) => Promise<ImportPreview | string>) => void;
  /** `work` gives the sentence that reports its success. */
  confirm: (name: string, work: (job: string) => Promise<string>) => void;
  /** `details` are the lines of a report that one sentence cannot hold. */
  finish: (message: string, details?: string[]) => void;
  /** Asks the worker to stop. If it has finished already, the outcome still shows. */
  cancel: () => void;
  close: () => void;
}

export function useImporter(): Importer {
  const [state, setState] = useState<ImportState>({ step: 'idle' });
  const currentJob = useRef('');

  function run(name: string, work: (job: string) => Promise<ImportState>): void {
    const job = (currentJob.current = crypto.randomUUID());
    setState({ step: 'working', job, name });
    void work(job)
      .catch((error: unknown): ImportState => {
        const { code, message } = toFailure(error);
        return code === 'cancelled' ? { step: 'idle' } : { step: 'failed', name, message };
      })
      .then((next) => {
        if (currentJob.current === job) setState(next);
      });
  }

  // A report belongs to the view that it appeared in.
  useLayoutEffect(() => {
    if (state.step !== 'done') return undefined;
    const { hash } = location;
    const leave = (): void => {
      if (location.hash !== hash) setState({ step: 'idle' });
    };
    addEventListener('hashchange', leave);
    return () => removeEventListener('hashchange', leave);
  }, [state]);

  const preview: Importer['preview'] = (file) =>
    run(file.name, async (job) => ({
      step: 'preview',
      file,
      preview: await ask('import.preview', { job, file }),
    }));

  return {
    state,
    preview,
    show: (name, work) =>
      run(name, async (job) => {
        const shown = await work(job);
        return typeof shown === 'string'
          ? { step: 'done', message: shown }
          : { step: 'preview', file: { name, url: job }, preview: shown };
      }),
    open: (file) => preview({ name: file.name, url: URL.createObjectURL(file) }),
    confirm: (name, work) => run(name, async (job) => ({ step: 'done', message: await work(job) })),
    finish: (message, details) => setState({ step: 'done', message, details }),
    cancel: () => void ask('job.cancel', { job: currentJob.current }),
    close: () => setState({ step: 'idle' }),
  };
}
