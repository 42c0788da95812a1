/** The fixtures and steps that the OpenID tests share. */
import type { Page } from 'playwright';
import { startIssuer, type Issuer } from './issuer.ts';
import { test as base } from './test.ts';
import { startVerifier, type Verifier } from './verifier.ts';

export const test = base.extend<{ issuer: Issuer; verifier: Verifier }>({
  issuer: async ({ session }, use) => {
    const issuer = await startIssuer(session.extension);
    await use(issuer);
    issuer.close();
  },
  verifier: async ({ issuer }, use) => {
    const verifier = await startVerifier(issuer.signer.jwk);
    await use(verifier);
    verifier.close();
  },
});

export async function pasteOffer(manager: Page, offer: string): Promise<void> {
  await manager.getByRole('button', { name: 'Paste an offer' }).click();
  await manager.getByRole('textbox', { name: 'Offer' }).fill(offer);
  await manager.getByRole('button', { name: 'Preview' }).click();
  await manager.getByRole('dialog').waitFor({ state: 'detached' });
}

export async function clickLink(page: Page, href: string): Promise<void> {
  await page.evaluate((address) => {
    document.querySelector('a')?.remove();
    document.body.append(
      Object.assign(document.createElement('a'), { href: address, textContent: 'Open wallet' }),
    );
  }, href);
  await page.getByRole('link').click();
}
