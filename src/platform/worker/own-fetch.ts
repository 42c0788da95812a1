/** The worker's requests to issuers, verifiers and other servers that do not expect a browser. */
import type { Fetch } from '../../core/download.ts';

let ruleSet: Promise<void> | undefined;

/** Many token endpoints refuse an `Origin` that they do not know, and it names the extension. */
function removeOrigin(): Promise<void> {
  return chrome.declarativeNetRequest.updateSessionRules({
    removeRuleIds: [1],
    addRules: [
      {
        id: 1,
        condition: { initiatorDomains: [location.hostname], resourceTypes: ['xmlhttprequest'] },
        action: {
          type: 'modifyHeaders',
          requestHeaders: [{ header: 'origin', operation: 'remove' }],
        },
      },
    ],
  });
}

export const ownFetch: Fetch = async (url, init) => {
  await (ruleSet ??= removeOrigin());
  return fetch(url, init);
};
