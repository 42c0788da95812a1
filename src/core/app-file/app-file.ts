/** An app file, `*.app.json`, once it has been read. docs/apps.md describes its members. */
import { CardcaseError } from '../errors.ts';

export const hbxFunctions = [
  'getExAttributes',
  'setExAttributes',
  'delExAttributes',
  'getSuggestions',
] as const;

export type HbxFunction = (typeof hbxFunctions)[number];

/** A name and a value. In `params`, a name stands once for each of its values. */
export type Pair = [name: string, value: unknown];

/** An OAuth provider. With `requestTokenURL` it speaks OAuth 1.0a, and otherwise OAuth 2. */
export interface Provider {
  name: string;
  clientId: string;
  clientSecret?: string;
  scope: string[];
  authorizationURL: string;
  tokenURL: string;
  /** The origins that its tokens go to, in the form of `connect`. */
  hosts: string[];
  revocationURL?: string;
  /** Checked against an authorisation's `iss`. */
  issuer?: string;
  requestTokenURL?: string;
  signatureMethod?: 'HMAC-SHA1' | 'PLAINTEXT';
  /** Only the social graph has one. */
  baseURL?: string;
}

/** What an app may do. The user consents to each item. */
export interface Permissions {
  sites: string[];
  entityParam: string[];
  hbxFunctionsEnabled: HbxFunction[];
  /** Origins, whose host may start with `*.` */
  connect: string[];
  datasetUrls: [name: string, url: string][];
  oauth: Provider[];
}

export interface AppManifest extends Permissions {
  developerId: string;
  appId: string;
  name: string;
  description: string;
  version: string;
  serviceType: 'higgins' | 'kynetx' | 'list';
  adminURL?: string;
  /** Where `appJS` is from, or is to be fetched from. Absent if the file holds the code. */
  serviceURL?: string;
  /** The same for `eventHandlerJS`. */
  eventHandlerURL?: string;
}

/** The bulky part of an app. Its hash pins all of it. */
export interface AppCode {
  /** JavaScript, or for the service type `kynetx` a KRL ruleset. */
  appJS: string;
  eventHandlerJS: string;
  params: Pair[];
  datasets: Pair[];
}

/** What belongs to the user: the switches for single sites, and what the app has stored. */
export interface AppContext {
  enabledSites: string[];
  disabledSites: string[];
  attributes: Pair[];
}

export interface AppFile {
  manifest: AppManifest;
  code: AppCode;
  context: AppContext;
}

export function refuse(message: string): never {
  throw new CardcaseError('bad-file', message);
}
