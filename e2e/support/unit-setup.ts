import 'fake-indexeddb/auto';
import fc from 'fast-check';

// Seeded, so that a property that fails once fails every time.
fc.configureGlobal({ seed: 20_080_119, numRuns: 200 });
