import { startDemoSites } from './demo/sites.ts';
import { tour } from './demo/tour.ts';
import { expect, test } from './support/test.ts';

test('all three jobs work on a new profile, and everything is there after a restart', async ({
  profile,
}) => {
  const sites = await startDemoSites();
  const steps: string[] = [];
  try {
    await tour(profile, sites, (name) => Promise.resolve(void steps.push(name)));
  } finally {
    sites.close();
  }
  expect(steps).toEqual(
    expect.arrayContaining(['annotate', 'release', 'switch', 'restart', 'recognised']),
  );
});
