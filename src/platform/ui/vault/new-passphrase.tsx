import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardcaseError } from '../../../core/errors.ts';
import { limits } from '../../../core/limits.ts';
import { PassphraseField } from '../kit/fields.tsx';
import { WeakPassphraseNotice } from './WeakPassphraseNotice.tsx';

/** Two fields, and a function that gives their passphrase or throws if they differ. */
export function useNewPassphrase(): [fields: VNode, read: () => string] {
  const [first, setFirst] = useState('');
  const [second, setSecond] = useState('');
  const fields = (
    <>
      <PassphraseField
        label={`New passphrase, at least ${limits.shortestPassphrase} characters`}
        value={first}
        onChange={setFirst}
      />
      <PassphraseField label="The same again" value={second} onChange={setSecond} />
      <WeakPassphraseNotice passphrase={first} />
    </>
  );
  function read(): string {
    if (first !== second) throw new CardcaseError('bad-request', 'The two passphrases differ.');
    return first;
  }
  return [fields, read];
}
