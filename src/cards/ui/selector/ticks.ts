import { useState } from 'preact/hooks';
import type { ClaimsAsking } from '../../asking.ts';
import type { Match } from '../../choices.ts';

interface Ticks {
  ticked: string[];
  onTick: (uri: string, ticked: boolean) => void;
}

/**
 * Which optional values are ticked. A tick belongs to one card: agreeing to one card's postal code is
 * not agreeing to another's. Unticking holds for all of them.
 */
export function useTicks({ request }: ClaimsAsking, chosen: Match | undefined): Ticks {
  // For each claim that the user has touched, the cards on which it is ticked.
  const [touched, setTouched] = useState(new Map<string, string[]>());
  const owner = `${chosen?.card.id ?? ''} ${chosen?.card.context?.subject?.uri ?? ''}`;
  const isTicked = (uri: string): boolean =>
    touched.get(uri)?.includes(owner) ??
    (request.withoutToken === true && !chosen?.unticked.includes(uri));
  return {
    ticked: Object.keys(chosen?.offered ?? {}).filter(
      (uri) => !request.requiredClaims.includes(uri) && isTicked(uri),
    ),
    onTick: (uri, ticked) =>
      setTouched(new Map(touched).set(uri, ticked ? [...(touched.get(uri) ?? []), owner] : [])),
  };
}
