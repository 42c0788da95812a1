import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FileRef } from '../../messages/files.ts';
import { ask, useAction } from '../ask.ts';
import { Notice } from '../kit/Notice.tsx';
import { Progress } from '../kit/Progress.tsx';
import { PassphraseField } from '../kit/fields.tsx';
import { goTo } from '../route.ts';
import type { Importer } from './importer.ts';

interface Props<Findings> {
  importer: Importer;
  file: FileRef;
  verb: string;
  confirmLabel: string;
  fieldLabel: string;
  look: (job: string, password: string) => Promise<Findings>;
  show: (findings: Findings) => VNode;
  /** Gives the report of its success. */
  save: (
    job: string,
    password: string,
    findings: Findings,
  ) => Promise<{ message: string; details?: string[] }>;
  children?: ComponentChildren;
}

/** Trying a password is slow by design, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 300;

/**
 * For an encrypted file. The preview appears as soon as the password is right, and the button waits
 * for it, so that nothing is imported that has not been shown.
 */
export function PasswordImport<Findings>(props: Props<Findings>): VNode {
  const { importer, file, verb, confirmLabel, fieldLabel, look, show, save, children } = props;
  const [password, setPassword] = useState('');
  const [tried, setTried] = useState<{ password: string; findings?: Findings }>({ password });
  const [pressedWith, setPressedWith] = useState<string>();
  const [job] = useState(() => crypto.randomUUID());
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  const lastTry = useRef<Promise<unknown>>(Promise.resolve());
  const trying = tried.password !== password;
  const findings = trying ? undefined : tried.findings;
  useLayoutEffect(() => form.current?.querySelector('input')?.focus(), []);

  useLayoutEffect(() => {
    if (!trying) return undefined;
    let wanted = true;
    async function attempt(): Promise<void> {
      // Half a password is no mistake, so a failure shows only once a button is pressed.
      const found = wanted
        ? await look(crypto.randomUUID(), password).catch(() => undefined)
        : undefined;
      if (wanted) setTried({ password, findings: found });
    }
    const timer = setTimeout(() => {
      lastTry.current = lastTry.current.then(attempt);
    }, PAUSE_MILLISECONDS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [password, trying]);

  function run(work: () => Promise<void>): void {
    setPressedWith(password);
    action.run(work);
  }

  async function preview(): Promise<void> {
    if (!findings) setTried({ password, findings: await look(job, password) });
  }

  async function confirm(): Promise<void> {
    if (!findings) return preview();
    const { message, details } = await save(job, password, findings);
    goTo('cards');
    importer.finish(message, details);
  }

  return (
    <form
      ref={form}
      class="panel stack import"
      aria-labelledby="import-title"
      onSubmit={(event) => {
        event.preventDefault();
        if (!action.busy) run(preview);
      }}
    >
      <h2 id="import-title">
        {verb} <bdi>{file.name}</bdi>
      </h2>
      {children}
      <div class="row wrap unlock-row">
        <PassphraseField
          label={fieldLabel}
          testId="import-password"
          value={password}
          onChange={setPassword}
        />
        <button class="button">Preview</button>
      </div>
      {findings && show(findings)}
      {action.failure && pressedWith === password && (
        <Notice tone="error" testId="import-error">
          {action.failure.message}
        </Notice>
      )}
      {action.busy ? (
        <Progress job={job} name={file.name} onCancel={() => void ask('job.cancel', { job })} />
      ) : (
        <div class="row">
          <button
            type="button"
            class="button primary"
            data-testid="import-confirm"
            disabled={trying}
            onClick={() => run(confirm)}
          >
            {confirmLabel}
          </button>
          <button type="button" class="button" onClick={importer.close}>
            Cancel
          </button>
          <span class="muted" role="status">
            {trying && 'Trying to open the file…'}
          </span>
        </div>
      )}
    </form>
  );
}
