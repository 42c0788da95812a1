/** The three jobs on a new profile, and again after a restart. Each step checks what it shows. */
import type { Page } from 'playwright';
import { playwrightExpect } from './browser/playwright.ts';
import { launch, type Session } from './browser/launch.ts';
import { notesOn } from './browser/notes.ts';
import * as user from './browser/user.ts';
import { SEARCH_URL, type DemoSites } from './sites.ts';
import { MEMBER } from './token-service.ts';
import { OWNER } from './contacts.ts';

/** Called when a step has been done, with the page that shows it. */
export type Witness = (name: string, sentence: string, page: Page) => Promise<void>;

interface Stage {
  session: Session;
  sites: DemoSites;
  witness: Witness;
}

const expect = playwrightExpect().configure({ timeout: 15_000 });

const EXAMPLE_NOTES = [
  ['The reference I trust for web standards'],
  ['Good for a quick start. Check details on MDN.'],
  ['Anyone can edit this. Check its sources.'],
];

async function visit({ context }: Session, url: string): Promise<Page> {
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

function askForCard(session: Session, shop: Page): Promise<Page> {
  return user.selectorAfter(session, () => shop.getByRole('button').click());
}

async function firstRun({ session, sites, witness }: Stage): Promise<void> {
  const manager = await user.welcomeTab(session);
  await expect(manager.getByRole('button', { name: 'Make your first card' })).toBeVisible();
  await witness('welcome', 'A new profile opens the welcome view.', manager);

  await manager.getByRole('button', { name: 'Try the example list' }).click();
  await expect(manager.getByRole('cell', { name: 'wikipedia.org' })).toBeVisible();
  await witness('import', 'The example list is previewed, then imported.', manager);
  await user.confirmImport(manager);

  const search = await visit(session, SEARCH_URL);
  await expect.poll(() => notesOn(search)).toEqual(EXAMPLE_NOTES);
  await witness('annotate', 'Three listed results show their notes; the ad shows none.', search);

  const popup = await user.openPopup(session, search);
  await user.createCard(popup, {
    'Card name': 'Shopping',
    'First name': 'Demo',
    'Last name': 'User',
    'Email address': 'demo@example.org',
    'Postal code': '12345',
  });
  await expect(popup.getByTestId('card')).toContainText('Shopping');
  await witness('popup', 'A personal card is made in the popup.', popup);

  await popup.getByRole('switch', { name: 'On this site' }).uncheck();
  await expect.poll(() => notesOn(search)).toEqual([]);
  await witness('switch', 'Switched off for this site, the notes go without a reload.', search);

  const shop = await visit(session, sites.shop);
  const selector = await askForCard(session, shop);
  await expect(selector.getByRole('heading', { level: 1 })).toHaveText(sites.shop);
  await expect(selector.getByRole('checkbox', { name: 'Postal code' })).not.toBeChecked();
  await expect(selector.getByTestId('selector-send')).toBeEnabled();
  await witness('selector', 'The shop asks, and the selector shows what would be sent.', selector);

  await user.answer(selector, 'send');
  await expect(shop.getByRole('status')).toHaveText('Welcome, Demo. This is your first visit.');
  await expect(shop.locator('dd')).toHaveText(['Demo', 'demo@example.org', /jwk-thumbprint/]);
  await witness('release', 'The shop verifies the token. It got two claims and no more.', shop);
}

async function managedCard({ session, sites, witness }: Stage): Promise<void> {
  const library = await visit(session, sites.library);
  const [manager] = await Promise.all([
    session.context.waitForEvent('page'),
    library.getByRole('link').click(),
  ]);
  await expect(manager.getByText('Issued by Demo library')).toBeVisible();
  await witness('offer', 'The library offers a card that it signs.', manager);
  await user.confirmImport(manager);

  const cinema = await visit(session, sites.cinema);
  const selector = await askForCard(session, cinema);
  await expect(selector.getByTestId('selector-send')).toBeEnabled();
  await witness('one-claim', 'The cinema asks only whether its holder is over 18.', selector);
  await user.answer(selector, 'send');
  await expect(cinema.getByText('Received')).toHaveText(
    'Received: age_over_18, cnf, exp, iat, iss, vct',
  );
  await witness('presented', 'It verifies the answer, which has no name and no birthday.', cinema);
}

async function informationCard({ session, sites, witness }: Stage): Promise<void> {
  const club = await visit(session, sites.club);
  const file = await user.savedFile(club, () => club.getByRole('link').click());
  const manager = await user.openManager(session);
  await user.pickFile(manager, file);
  await expect(manager.getByText('Signed by “Demo club”')).toBeVisible();
  await witness('crd', 'The club’s Information Card shows who signed it.', manager);
  await user.confirmImport(manager);

  const forum = await visit(session, sites.forum);
  const selector = await askForCard(session, forum);
  await selector.getByTestId('selector-card').filter({ hasText: 'Club card' }).click();
  await selector.getByLabel('Password').fill(MEMBER.password);
  await selector.getByRole('checkbox', { name: 'Membership' }).check();
  await witness('sign-in', 'A form made for CardSpace asks. The club wants a password.', selector);
  await selector.getByRole('button', { name: 'Retrieve' }).click();
  await expect(selector.getByRole('button', { name: 'Send card' })).toBeEnabled();
  await witness('display-token', 'The club says what it has put in the token.', selector);
  await user.answer(selector, 'send');
  await expect(forum.getByRole('status')).toHaveText('Welcome, Demo (Gold member).');
  await witness('saml', 'The forum verifies the SAML token.', forum);
}

async function liveCard({ session, sites, witness }: Stage): Promise<void> {
  const manager = await user.openManager(session);
  await user.addFromServer(manager, sites.contact, OWNER);
  await expect(manager.getByText('1 Old Road')).toBeVisible();
  await witness('uri-card', 'A card is added whose values stay on a server.', manager);

  const shop = await visit(session, sites.shop);
  const selector = await askForCard(session, shop);
  await selector.getByTestId('selector-card').filter({ hasText: 'Demo User' }).click();
  await selector.getByRole('checkbox', { name: 'Live link' }).check();
  await witness('live-link', 'The shop is given its live link.', selector);
  await user.answer(selector, 'send');

  await manager.getByRole('button', { name: 'Edit' }).click();
  await manager.getByLabel('Street').fill('2 New Street');
  await manager.getByRole('button', { name: 'Save to server' }).click();
  await expect(manager.getByText('2 New Street')).toBeVisible();
  await shop.getByRole('button', { name: 'Where do you deliver to?' }).click();
  await expect(shop.getByText('2 New Street, Exampleton, 12345')).toBeVisible();
  await witness(
    'moved',
    'After a change of address on the card, the shop knows the new one.',
    shop,
  );
}

async function afterRestart({ session, sites, witness }: Stage): Promise<void> {
  const search = await visit(session, SEARCH_URL);
  const popup = await user.openPopup(session, search);
  const here = popup.getByRole('switch', { name: 'On this site' });
  await expect(popup.getByTestId('card')).toContainText('Shopping');
  await expect(popup.getByRole('switch', { name: 'Everywhere' })).toBeChecked();
  await expect(here).not.toBeChecked();
  expect(await notesOn(search)).toEqual([]);
  await witness('restart', 'After a restart, the card, the list and its switch are there.', popup);

  await here.check();
  await expect.poll(() => notesOn(search)).toEqual(EXAMPLE_NOTES);
  await witness('switch-on', 'Switched on again, the notes come back.', search);

  const shop = await visit(session, sites.shop);
  await user.answer(await askForCard(session, shop), 'send');
  await expect(shop.getByRole('status')).toHaveText('Welcome back, Demo. This is visit 2.');
  await witness('recognised', 'The shop recognises the card.', shop);
  await managedCard({ session, sites, witness });
  await informationCard({ session, sites, witness });
  await liveCard({ session, sites, witness });
}

export async function tour(profile: string, sites: DemoSites, witness: Witness): Promise<void> {
  for (const part of [firstRun, afterRestart]) {
    const session = await launch({ profile });
    try {
      await sites.attach(session.context);
      await part({ session, sites, witness });
    } finally {
      await session.context.close();
    }
  }
}
