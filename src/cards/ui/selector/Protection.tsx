import type { VNode } from 'preact';
import type { Encryption } from '../../asking.ts';
import { Notice } from '../../../platform/ui/kit/Notice.tsx';

interface Props {
  encryption?: Encryption;
  /** For a token that an issuer has made. */
  retrieved?: { encryptedBy?: string };
}

function sentence({ encryption, retrieved }: Props): string {
  if (retrieved?.encryptedBy === 'issuer') return 'The issuer has encrypted the token.';
  if (retrieved && !retrieved.encryptedBy) return 'The issuer has not encrypted the token.';
  if (!encryption?.name)
    return 'The token is signed but not encrypted: Cardcase has no certificate for this site.';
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
