/** Debian's `xmlsec1`: an implementation of XML signatures and encryption that others wrote. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs it in a folder that has these files, and gives what it prints. Throws if it fails. */
function xmlsec(command: string, files: Record<string, string>): string {
  const cwd = mkdtempSync(join(tmpdir(), 'cardcase-xmlsec-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    return execFileSync('xmlsec1', command.split(' '), { cwd, encoding: 'utf8', stdio: 'pipe' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** From 1.3 it takes no key from the document, and matches keys by name, unless it is told to. */
function leniency(verifying = false): string {
  if (xmlsec('--version', {}).includes(' 1.2.')) return '';
  return ` --lax-key-search${verifying ? ' --enabled-key-data key-value,rsa' : ''}`;
}

export function verifyAssertion(token: string): void {
  xmlsec(`--verify${leniency(true)} --id-attr:AssertionID Assertion token`, { token });
}

export function decrypt(token: string, key: string): string {
  return xmlsec(`--decrypt${leniency()} --privkey-pem key token`, { token, key });
}

/** Fills in the empty signature that `template` has. */
export function sign(
  template: string,
  { privateKey, certificate }: { privateKey: string; certificate: string },
): string {
  const ids = '--id-attr:AssertionID Assertion --id-attr:Id part';
  return xmlsec(`--sign${leniency()} ${ids} --privkey-pem key,cert template`, {
    template,
    key: privateKey,
    cert: certificate,
  });
}

export function encrypt(data: string, cert: string): string {
  const template = `<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#" Type="http://www.w3.org/2001/04/xmlenc#Element">
<EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"/><KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#">
<EncryptedKey xmlns="http://www.w3.org/2001/04/xmlenc#"><EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<CipherData><CipherValue/></CipherData></EncryptedKey></KeyInfo><CipherData><CipherValue/></CipherData></EncryptedData>`;
  return xmlsec(
    `--encrypt${leniency()} --pubkey-cert-pem cert --session-key aes-128 --xml-data data template`,
    { template, data, cert },
  );
}

export const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';

/** For `sign`. `transforms` and `inside` are markup. */
export function signatureTemplate(
  id: string,
  transforms: string,
  inside = '',
  hash = 'sha1',
): string {
  const [method, digest] =
    hash === 'sha1'
      ? ['2000/09/xmldsig#rsa-sha1', '2000/09/xmldsig#sha1']
      : ['2001/04/xmldsig-more#rsa-sha256', '2001/04/xmlenc#sha256'];
  return `<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
<ds:SignedInfo><ds:CanonicalizationMethod Algorithm="${EXCLUSIVE}"/><ds:SignatureMethod Algorithm="http://www.w3.org/${method}"/>
<ds:Reference URI="#${id}">${transforms && `<ds:Transforms>${transforms}</ds:Transforms>`}<ds:DigestMethod Algorithm="http://www.w3.org/${digest}"/><ds:DigestValue/></ds:Reference></ds:SignedInfo>
<ds:SignatureValue/><ds:KeyInfo><ds:X509Data/></ds:KeyInfo>${inside}</ds:Signature>`;
}
