/** A token service's policy, from its WS-MetadataExchange reply. */
import { webUrl } from '../../../core/urls.ts';
import { attribute, descendants, elementsOf, type Element } from '../../../core/xml/read.ts';
import { envelope } from './soap.ts';

export interface ServicePolicy {
  version: '2005' | '1.3';
  /** Whether it wants the message itself encrypted, and not only the connection. */
  messageSecurity: boolean;
}

export function mexRequest(address: string): string {
  return envelope(address, 'http://schemas.xmlsoap.org/ws/2004/09/transfer/Get');
}

function comparable(address: string): string {
  return (webUrl(address)?.href ?? address).toLowerCase().replace(/\/$/, '');
}

/** From the port at that address, or the only port, to its binding and on to the policy. */
export function policyFor(metadata: Element, address: string): ServicePolicy | undefined {
  const ports = descendants(metadata, 'port');
  const isAt = (port: Element): boolean =>
    comparable(attribute(descendants(port, 'address')[0], 'location')) === comparable(address);
  const port = ports.length === 1 ? ports[0] : ports.find(isAt);
  const name = attribute(port, 'binding').replace(/.*:/, '');
  const binding = descendants(metadata, 'binding').find(
    (one) => name && attribute(one, 'name') === name,
  );
  const references = elementsOf(binding).map((one) => attribute(one, 'URI'));
  const isMeant = (policy: Element): boolean =>
    ports.length === 0 ||
    policy.parentNode === binding ||
    [...policy.attributes].some(
      ({ localName, value }) => localName === 'Id' && references.includes(`#${value}`),
    );
  const policies = descendants(metadata, 'Policy').filter(isMeant);
  const has = (assertion: string): boolean =>
    policies.some((policy) => descendants(policy, assertion).length > 0);
  if (policies.length === 0) return undefined;
  return {
    version: has('Trust13') ? '1.3' : '2005',
    messageSecurity:
      !has('TransportBinding') && (has('SymmetricBinding') || has('AsymmetricBinding')),
  };
}
