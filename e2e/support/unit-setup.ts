import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { vi } from 'vitest';

// It refuses to load outside a browser. Unit tests may import the worker's tables, but call no browser API.
vi.mock('webextension-polyfill', () => ({ default: {} }));

// Seeded, so that a property that fails once fails every time.
fc.configureGlobal({ seed: 20_080_119, numRuns: 200 });
