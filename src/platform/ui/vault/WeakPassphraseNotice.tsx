import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { limits } from '../../../core/limits.ts';
import { Notice } from '../kit/Notice.tsx';

export function WeakPassphraseNotice({ passphrase }: { passphrase: string }): VNode | null {
  const [strength, setStrength] = useState<{ isWeak: (passphrase: string) => boolean }>();
  useEffect(() => void import('./passphrase-strength.ts').then(setStrength), []);
  const weak = useMemo(
    () => passphrase.length >= limits.shortestPassphrase && strength?.isWeak(passphrase),
    [passphrase, strength],
  );
  return weak ? (
    <Notice tone="warning">
      This passphrase is weak: it would be easy to guess. Four or more unrelated words are much
      safer.
    </Notice>
  ) : null;
}
