import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { fixture } from '../support/fixtures.ts';
import { launch } from '../../demo/browser/launch.ts';
import { expect, test } from '../support/test.ts';
import { importFile, openManager } from '../../demo/browser/user.ts';

test('dist/unpacked keeps its id and its cards when its folder moves', async ({
  profile: folder,
}) => {
  for (const place of ['first', 'second']) {
    const build = join(folder, place);
    await cp('dist/unpacked', build, { recursive: true });
    const session = await launch({ profile: join(folder, 'profile'), build });
    try {
      expect(session.extension).toBe('chrome-extension://mplmjbglhopbgjgfcmahnmapdkllcmkj');
      const manager = await openManager(session);
      if (place === 'first') await importFile(manager, fixture('three-cards.vcf'));
      await expect(manager.getByTestId('card')).toHaveCount(3);
    } finally {
      await session.context.close();
    }
  }
});
