import type { Page } from 'playwright';
import { inApp, installApp, openAppPage, PROBE } from '../support/apps.ts';
import { violationsOn } from '../support/axe.ts';
import { showPage } from '../support/pages.ts';
import { startPico } from '../support/pico.ts';
import { between, hasSpec, NO_SPEC, specText } from '../support/spec.ts';
import { expect, test } from '../support/test.ts';
import { confirmImport, importFile, openPopup } from '../../demo/browser/user.ts';

async function inConsole(manager: Page, kind: 'event' | 'query', name: string, given = '') {
  await manager.getByRole('radio', { name: kind }).check();
  await manager.getByRole('combobox', { name: /^(Event|Function)$/ }).fill(name);
  await manager.getByLabel('as JSON').fill(given);
  await manager.getByRole('button', { name: /^(Raise|Run)$/ }).click();
}

test('the endpoint manual’s ruleset answers in the console, and an app signals a pico-engine', async ({
  session,
  appManager,
}) => {
  test.skip(!hasSpec, NO_SPEC);
  const starting = startPico([
    'ruleset echo { rule echo { select when test echo  send_directive("say", {"message": event:attr("message")}) } }',
  ]);
  const content = between(specText('event-endpoint.txt'), 'ruleset a18x26', 'The other test');
  await importFile(appManager, { name: 'a18x26.krl', content });
  await openAppPage(appManager, 'Test Ruby Endpoint');
  const result = appManager.getByRole('status', { name: 'Result' });
  await inConsole(appManager, 'event', 'test_endpoint:echo', '{"message": "Hello <b>World"}');
  await expect(result).toHaveText('say, from the rule first_rule { "message": "Hello <b>World" }');
  await inConsole(
    appManager,
    'event',
    'test_endpoint write_entity_var',
    '{"message": "Testing 123"}',
  );
  await expect(result).toHaveText('No rule sent a directive.');
  await inConsole(appManager, 'event', 'test_endpoint:read_entity_var');
  await expect(result).toContainText('"message": "Testing 123"');
  await inConsole(appManager, 'event', 'test_endpoint:echo', '{"message"');
  await expect(appManager.getByRole('alert')).toContainText('This JSON is broken');

  const pico = await starting;
  const options = JSON.stringify({
    ...pico,
    ruleset: 'echo',
    domain: 'test',
    events: { echo: true },
  });
  await installApp(appManager, {
    connect: [pico.url],
    appJS: `${PROBE}\nconst endpoint = createEndpoint({ ...${options}, directives: { say: ({ message }) => message } });`,
  });
  const page = await showPage(session, 'https://shop.example/', '<p>Shop');
  expect(await inApp(page, `endpoint.signal('echo', { message: 'Zoë' })`)).toEqual(['Zoë']);
  await pico.close();
  await inApp(page, `endpoint.signal('echo').catch(KOBJ.log)`);
  await openAppPage(appManager);
  await expect(appManager.getByRole('log')).toContainText(
    /EndpointError: 127.0.0.1:\d+ could not be reached/,
  );
});

test('the maintenance app tells of what is due, and the user deals with it there', async ({
  session,
  appManager,
}) => {
  await appManager.getByRole('link', { name: 'Lists and apps' }).click();
  await appManager.getByRole('button', { name: 'Review Vehicle maintenance' }).click();
  await confirmImport(appManager);
  const page = await showPage(session, 'https://news.example/', '<!doctype html><p>News');
  const popup = await openPopup(session, page);
  await popup.getByText('Run another app here').click();
  await popup.getByRole('button', { name: 'Add Vehicle maintenance' }).click();

  const notice = page.locator('.KOBJ_notice');
  const submit = async (label: string, value: string) => {
    await notice.getByLabel(label, { exact: true }).fill(value);
    await notice.getByLabel(label, { exact: true }).press('Enter');
  };
  await submit('Miles', '1000');
  await expect(notice).toContainText('Odometer: 1000');
  await notice.getByLabel('Remind me of').fill('Oil <b>"change"');
  await submit('Interval', '3000');
  await expect(notice).toContainText('Oil <b>"change", at 4000 miles');
  await notice.getByText('Odometer: 1000').click();
  await submit('Miles', '4100');
  await expect(notice.locator('.fuse-alert')).toHaveText(/Oil <b>"change"\s*Due at 4000 miles/);

  await openAppPage(appManager, 'Vehicle maintenance');
  const result = appManager.getByRole('status', { name: 'Result' });
  await inConsole(appManager, 'event', 'fuse:updated_battery', '{"voltage": 11}');
  await expect(result).toContainText('The battery is low');
  await page.reload();
  await expect(notice).toContainText('Vehicle: 2 due');
  await notice.getByRole('button', { name: 'Defer' }).first().click();
  await expect(notice).toContainText('Vehicle: 1 due');
  await notice.getByRole('button', { name: 'Done' }).click();
  await expect(notice).toContainText('nothing is due');

  await inConsole(appManager, 'query', 'fuse_maintenance:maintenanceRecords', '[0, 5]');
  await expect(result).toContainText(/"odometer": 4100,\s*"activity": "Oil/);
  await expect(result).not.toContainText('battery');
  expect(await violationsOn(appManager)).toEqual([]);
});
