/** The namespaces of Information Cards. Files choose their own prefixes. */
import { inNamespace } from '../../core/xml/read.ts';

export const IC = 'http://schemas.xmlsoap.org/ws/2005/05/identity';
export const IC07 = 'http://schemas.xmlsoap.org/ws/2007/01/identity';
export const IC09 = 'http://docs.oasis-open.org/imi/ns/identity-200903';
export const WSA = 'http://www.w3.org/2005/08/addressing';
export const WSID = 'http://schemas.xmlsoap.org/ws/2006/02/addressingidentity';
export const WSX = 'http://schemas.xmlsoap.org/ws/2004/09/mex';
export const WST = 'http://schemas.xmlsoap.org/ws/2005/02/trust';

export const ic = inNamespace(IC);
export const wsa = inNamespace(WSA);
