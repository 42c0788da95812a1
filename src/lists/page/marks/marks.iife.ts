/** The menu of a result and the notice with Undo. The worker injects this when either is wanted. */
import { openMenu } from './menu.ts';
import { showNotice } from './notice.ts';
import type { MarkParts } from '../../mark-parts.ts';

(globalThis as MarkParts).cardcaseMarks ??= { openMenu, showNotice };
