/** What the selector offers for a form, and what the form is then given. */
import { choicesFor } from '../../cards/choices.ts';
import type { Entry } from '../../cards/entry.ts';
import { release, type Decision } from '../../cards/release.ts';
import { freshDecision } from '../../cards/worker/claims-channel.ts';
import type { CardServices, ChannelOf } from '../../cards/worker/services.ts';
import { announce } from '../../platform/worker/announce.ts';
import { askingFor, earlierAt, offerFrom, type FillAsking, type FillChoices } from '../asking.ts';
import { detailsOf, type Picks } from '../offer.ts';
import { silentFill } from '../policy.ts';

export async function offerForForm<Asked extends FillAsking>(
  { registry, now }: CardServices,
  asking: Asked,
  search: string,
): Promise<{ asking: Asked; choices: FillChoices }> {
  const { entries } = await registry.list();
  const askedOf = (entry: Entry): FillAsking => {
    const { rows, several } = offerFrom(entry, asking);
    const others = several.flatMap(({ alternatives }) => alternatives.flatMap(({ uris }) => uris));
    const uris = [...rows.map(({ uri }) => uri), ...others];
    return askingFor(asking, [...asking.request.optionalClaims, ...uris]);
  };
  const choices = await choicesFor(registry.providers, entries, asking, now(), search, askedOf);
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const earlier = choices.matching.map(({ card: { id }, unticked }) => {
    const entry = byId.get(id);
    return [id, entry ? earlierAt(entry, asking.origin, unticked) : []] as const;
  });
  return { asking, choices: { ...choices, earlier: Object.fromEntries(earlier) } };
}

export async function releaseToForm(
  services: CardServices,
  asking: FillAsking,
  decision: Decision & { picks: Picks },
): Promise<{ values: Record<string, string> }> {
  const { registry } = services;
  const offer = offerFrom(await registry.get(decision.cardId), asking, decision.picks);
  const uris = offer.rows.map(({ uri }) => uri);
  await release(registry, askingFor(asking, uris), decision, services);
  announce('sharing');
  return { values: detailsOf(offer, decision.claims) };
}

export const fillChannel: ChannelOf<'fill'> = {
  offer: offerForForm,
  async byPolicy(services, { asking }) {
    const found = await freshDecision(services, (entries) =>
      silentFill(entries, asking, services.now()),
    );
    if (!found) return undefined;
    const { entry, ...agreed } = found;
    return releaseToForm(services, asking, { ...agreed, cardId: entry.id, silent: true });
  },
};
