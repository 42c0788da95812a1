/** Tells the rules of ad blockers and search filters. The domains in them are not the listed sites. */

export const FILTER_PROBLEM =
  'rules in the filter syntax of an ad blocker or a goggle are not supported';

const RULES = [
  // Element hiding and scriptlets, after the domains that they apply on
  /^[\w*~][^\s#/"]*(#[@?$%]{0,3}#|\$@?\$(?=[a-z]))[^\s#]/,
  // Exceptions and anchored addresses
  /^@@\S|^\|https?:[^\s|]*\|?$|^\|\|[^\s|]+(\|?$|\$)/,
  // Options
  /^[^\s,;"]*\$~?(third-party|[13]p|doc(ument)?|all|script|image|popup|important|xhr|xmlhttprequest|subdocument|stylesheet|media|badfilter|domain|removeparam|redirect|csp|boost|downrank|discard|site)([=,]|$)/,
];

/** The one rule that means just what a row does: this domain and its subdomains. */
export function blockedDomain(rule: string): string | undefined {
  return /^\|\|([^^/]+)\^$/.exec(rule)?.[1];
}

export function isFilterRule(line: string): boolean {
  return !blockedDomain(line) && RULES.some((pattern) => pattern.test(line));
}

/** In such a file a bare word such as `banner.gif` is a rule as well. */
export function isFilterFile(lines: string[]): boolean {
  const count = lines.filter(isFilterRule).length;
  return count > 0 && (count + lines.filter(blockedDomain).length) * 2 > lines.length;
}
