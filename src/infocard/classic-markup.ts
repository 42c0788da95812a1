/** The markup with which a form asks for an Information Card, as the page's script sends it. */

/** An element's name, and its attributes. */
export type Tag = [name: string, attributes: [name: string, value: string][]];

function valueOf([, attributes]: Tag, wanted: string): string {
  return attributes.find(([name]) => name.toLowerCase() === wanted)?.[1] ?? '';
}

/** The request's names and values. The first tag is the card's own, and the others are within it. */
export function parametersOf([card, ...within]: Tag[]): [string, string][] {
  const claims = (optional: boolean): string =>
    within
      .filter(([name]) => name !== 'param')
      .filter((claim) => /^(true|1)$/i.test(valueOf(claim, 'optional')) === optional)
      .map((claim) => valueOf(claim, 'claimtype'))
      .join();
  return [
    ['requiredClaims', claims(false)],
    ['optionalClaims', claims(true)],
    ...(card?.[1] ?? []),
    ...within
      .filter(([name]) => name === 'param')
      .map((one): [string, string] => [valueOf(one, 'name'), valueOf(one, 'value')]),
  ];
}
