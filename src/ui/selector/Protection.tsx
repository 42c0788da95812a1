import type { VNode } from 'preact';
import type { Encryption } from '../../cards/asking.ts';
import { Notice } from '../components/Notice.tsx';

interface Props {
  encryption?: Encryption;
  /** For a token that has been made already. */
  encrypted?: boolean;
}

function sentence({
  encryption,
  encrypted = encryption?.certificate !== undefined,
}: Props): string {
  if (!encrypted) {
    const why = encryption?.certificate
      ? 'its issuer left it so'
      : 'Cardcase has no certificate for this site';
    return `The token is signed but not encrypted: ${why}.`;
  }
  if (!encryption?.name) return 'The token is encrypted by its issuer.';
  const whose = encryption.pinned ? 'that you pinned' : 'that the page gives';
  return `The token is encrypted to “${encryption.name}”, the certificate ${whose}.`;
}

/** Who can read an XML token. */
export function Protection(props: Props): VNode {
  const { warning } = props.encryption ?? {};
  return (
    <>
      {warning && <Notice tone="warning">{warning}</Notice>}
      <p class="muted small">{sentence(props)}</p>
    </>
  );
}
