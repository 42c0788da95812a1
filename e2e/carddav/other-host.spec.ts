import * as user from '../../demo/browser/user.ts';
import { violationsOn } from '../support/axe.ts';
import { LOGIN, startSabre } from '../support/dav-servers.ts';
import { expect, test } from '../support/test.ts';

test('behind a sign-on page, well-known leads to another host, where the user agrees to go on', async ({
  manager,
  startSite,
}) => {
  const sabre = await startSabre();
  try {
    const signOn = await startSite((_, response) =>
      response.setHeader('content-type', 'text/html').end('<html>'),
    );
    let searches = 0;
    const { origin } = await startSite(({ url }, response) => {
      if (url !== '/') searches++;
      response.writeHead(302, { location: url === '/' ? signOn.origin : sabre.origin }).end();
    });
    await user.addFromServer(manager, origin, LOGIN);
    await expect(manager.getByText(`points to ${sabre.origin}`)).toBeVisible();
    // Enter asks the first host again, and agrees to nothing.
    await manager.keyboard.press('Enter');
    await expect.poll(() => searches).toBe(2);
    await expect(manager.getByRole('button', { name: 'Add card', exact: true })).toBeEnabled();
    expect(await violationsOn(manager)).toEqual([]);
    await manager
      .getByRole('button', { name: `Continue at ${new URL(sabre.origin).host}` })
      .click();
    await expect(manager.getByRole('heading', { name: '0 contacts' })).toBeVisible();
  } finally {
    await sabre.remove();
  }
});
