/** A .crd file: one managed card, inside its issuer's signature. */
import { sha256 } from '../../core/bytes.ts';
import { modernUri, SELF_ISSUER } from '../../core/claims.ts';
import { readCertificate } from '../../core/certificates.ts';
import { all, badXml, first, is, type Element } from '../../core/xml/read.ts';
import { ds, elementsById, verifySignature, type Signed } from '../../core/xml/signature.ts';
import type { Description, Signer } from './description.ts';
import { ic } from './names.ts';
import { readCard } from './read-card.ts';

const CARD = ic('InformationCard');

export interface CrdFile {
  description: Description;
  /** Absent if it is unsigned. */
  signer?: Signer;
}

export function isCrd(root: Element): boolean {
  return is(root, CARD) || is(root, ds('Signature'));
}

async function signerOf({ key, certificate }: Signed): Promise<Signer> {
  const bare = { keyHash: await sha256(key.n), keyBits: Math.floor((key.n.length * 6) / 8) * 8 };
  if (!certificate) return bare;
  const { name, issuerName, notBefore, notAfter } = readCertificate(certificate);
  return { ...bare, certificate: { name, issuerName, notBefore, notAfter } };
}

export async function readCrd(root: Element): Promise<CrdFile> {
  elementsById(root);
  const signature = is(root, CARD) ? first(root, ds('Signature')) : root;
  const signed = signature && (await verifySignature(root, signature));
  const holder = signed?.element ?? root;
  const [card, ...more] = is(holder, CARD) ? [holder] : all(holder, CARD);
  if (!card || more.length > 0) badXml('The signature must cover exactly one Information Card.');
  const description = readCard(card);
  if (modernUri(description.issuer) === SELF_ISSUER)
    badXml('This card says that you issued it. Personal cards come only in a .crds file.');
  return { description, signer: signed && (await signerOf(signed)) };
}
