import type { Engine } from '../engine.ts';
import { findLocal } from './local.ts';
import { findOrganic } from './organic.ts';
import type { Result } from './result.ts';

/** The page's results of every kind, in document order. It may be called while the page arrives. */
export function findResults(page: Document, engine: Engine): Result[] {
  return [...findOrganic(page, engine), ...findLocal(page, engine)].sort((a, b) =>
    a.anchor.compareDocumentPosition(b.anchor) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}
