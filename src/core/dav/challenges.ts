/** The ways to sign in that a `WWW-Authenticate` header offers (RFC 9110 11.6.1). */

export interface Challenge {
  /** As the server spells it. */
  scheme: string;
  /** By lower-case name. */
  parameters: Map<string, string>;
}

/** A word, or a parameter with a quoted or plain value. Fetch joins several headers with commas. */
const ITEM = /([^\s,="]+)(?:\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^\s,]*)))?/g;

export function parseChallenges(header: string): Challenge[] {
  const challenges: Challenge[] = [];
  let end = 0;
  for (const { 0: item, 1: name = '', 2: quoted, 3: plain, index } of header.matchAll(ITEM)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? plain;
    // A word with no comma before it is its scheme's data, as in `Negotiate YIIB`.
    const startsAnew = end === 0 || header.slice(end, index).includes(',');
    if (value !== undefined) challenges.at(-1)?.parameters.set(name.toLowerCase(), value);
    else if (startsAnew) challenges.push({ scheme: name, parameters: new Map() });
    end = index + item.length;
  }
  return challenges;
}
