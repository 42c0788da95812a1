import { runIn } from '../../cards/worker/asking-frame.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';

interface FeaturePolicy {
  features: () => string[];
  allowsFeature: (name: string) => boolean;
}

function isPermitted(): boolean {
  const feature = 'digital-credentials-get';
  const policy = (document as { featurePolicy?: FeaturePolicy }).featurePolicy;
  return policy?.features().includes(feature) ? policy.allowsFeature(feature) : window === top;
}

/** The browser's own rule for frames, which a wrapped `navigator.credentials.get` would skip. */
export async function mayAskDigitally({ tabId, frameId }: ContentSender): Promise<boolean> {
  return (await runIn(tabId, frameId, isPermitted).catch(() => false)) === true;
}
