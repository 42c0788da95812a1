/**
 * One file of types for each of the package's exports. Each takes in the few types that it uses of
 * the bundled libraries, which a site then need not install.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import packageJson from '../package.json' with { type: 'json' };

const entries = Object.values(packageJson.exports).map((one) => ({
  source: 'cardcase-source' in one ? one['cardcase-source'] : 'src/sdk/app.ts',
  target: one.types,
  // The entries are compiled together, so each would otherwise get the globals of an app.
  hasGlobals: !('default' in one),
}));

const bundles = generateDtsBundle(
  entries.map(({ source, hasGlobals }) => ({
    filePath: source,
    libraries: { inlinedLibraries: ['jose', 'valibot'] },
    output: { noBanner: true, exportReferencedTypes: false, inlineDeclareGlobals: hasGlobals },
  })),
  { preferredConfigPath: 'src/sdk/tsconfig.json' },
);

for (const [index, { target }] of entries.entries()) {
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, bundles[index] ?? '');
}
