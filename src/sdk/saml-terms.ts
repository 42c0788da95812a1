/** On what terms a SAML 1.1 assertion holds. Whatever cannot be understood makes it invalid. */
import { webUrl } from '../core/urls.ts';
import { BEARER, saml } from '../core/saml/assertion.ts';
import { all, attribute, is, textAt, type Element } from '../core/xml/read.ts';
import type { Expectation } from './self-issued-jwt.ts';
import { TokenError } from './token-error.ts';

export interface SamlExpectation extends Expectation {
  anyAudience: boolean;
  longestLifetimeSeconds: number;
}

const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;
/** An accepted token's id is kept in memory until the token ends. */
const LONGEST_ID = 256;

function malformed(message: string): never {
  throw new TokenError('malformed', message);
}

function childrenOf(element: Element | undefined): Element[] {
  return [...(element?.childNodes ?? [])].filter(
    (node): node is Element => node.nodeType === node.ELEMENT_NODE,
  );
}

/** Stricter than `Date.parse`, which finds a date in almost any text. */
function timeOf(element: Element | undefined, name: string): number | undefined {
  if (!element?.hasAttribute(name)) return undefined;
  const [text, , zone] = DATE_TIME.exec(attribute(element, name).trim()) ?? [];
  const time = text ? Date.parse(zone ? text : `${text}Z`) : NaN;
  return Number.isNaN(time) ? malformed(`The token’s ${name} is not a date and time.`) : time;
}

/** Gives the time from which it is refused as expired. */
function checkTimes(
  assertion: Element,
  conditions: Element | undefined,
  { now, clockToleranceSeconds, longestLifetimeSeconds }: SamlExpectation,
): number {
  const issuedAt = timeOf(assertion, 'IssueInstant') ?? malformed('The token has no IssueInstant.');
  const start = timeOf(conditions, 'NotBefore') ?? issuedAt;
  const end = timeOf(conditions, 'NotOnOrAfter') ?? malformed('The token has no end.');
  const tolerance = clockToleranceSeconds * 1000;
  if (now >= end + tolerance) throw new TokenError('expired', 'The token has expired.');
  if (now < start - tolerance) throw new TokenError('expired', 'The token is dated in the future.');
  if (end <= start) malformed('The token ends before it starts.');
  if (end - Math.min(start, issuedAt) > longestLifetimeSeconds * 1000 + tolerance)
    throw new TokenError('expired', `The token lasts more than ${longestLifetimeSeconds} seconds.`);
  return end + tolerance;
}

function checkAudience(conditions: Element | undefined, expect: SamlExpectation): void {
  const restrictions = all(conditions, saml('AudienceRestrictionCondition'));
  const isHere = (restriction: Element): boolean =>
    all(restriction, saml('Audience')).some((one) => webUrl(textAt(one))?.origin === expect.origin);
  if (restrictions.length > 0 ? !restrictions.every(isHere) : !expect.anyAudience)
    throw new TokenError('wrong-audience', 'The token is not for this site.');
}

function checkSubjects(assertion: Element): void {
  const statements = childrenOf(assertion).filter((one) => one.localName?.endsWith('Statement'));
  if (statements.length === 0) malformed('The token states nothing.');
  const names = new Set<string>();
  for (const statement of statements) {
    const [subject, second] = all(statement, saml('Subject'));
    const confirmations = all(subject, saml('SubjectConfirmation'));
    const named = all(subject, saml('NameIdentifier')).map((one) => textAt(one));
    if (second || confirmations.length + named.filter(Boolean).length === 0)
      malformed('Each statement of the token must have one subject.');
    for (const confirmation of confirmations) {
      const methods = all(confirmation, saml('ConfirmationMethod'));
      if (methods.length === 0 || methods.some((method) => textAt(method) !== BEARER))
        malformed('This is not a bearer token.');
    }
    for (const name of named) names.add(name);
  }
  if (names.size > 1) malformed('The token’s statements are about different subjects.');
}

/** Gives the time until which the token must be remembered as used. */
export function checkTerms(assertion: Element, expect: SamlExpectation): number {
  if (attribute(assertion, 'MajorVersion') !== '1') malformed('This is not a SAML 1 assertion.');
  if (attribute(assertion, 'AssertionID').length > LONGEST_ID)
    malformed(`The token’s id has more than ${LONGEST_ID} characters.`);
  const [conditions, second] = all(assertion, saml('Conditions'));
  const isKnown = (condition: Element): boolean =>
    is(condition, saml('AudienceRestrictionCondition')) ||
    is(condition, saml('DoNotCacheCondition'));
  if (second || !childrenOf(conditions).every(isKnown))
    malformed('The token has a condition that cannot be checked.');
  checkSubjects(assertion);
  const expiresAt = checkTimes(assertion, conditions, expect);
  checkAudience(conditions, expect);
  return expiresAt;
}
