import { useEffect } from 'preact/hooks';
import { ask } from '../../platform/ui/ask.ts';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { useRoute } from '../../platform/ui/route.ts';

/** For an offer of a card that the worker keeps. */
export function showOffer(importer: Importer, id: string): void {
  importer.show('The offered card', () => ask('offer.preview', { id }));
}

/** A link that offers a card opens the manager at `#offer/<id>`. */
export function useOfferRoute(importer: Importer): void {
  const [route, id] = useRoute();
  useEffect(() => {
    if (route === 'offer' && id) showOffer(importer, id);
  }, [route, id]);
}
