import type { MarkMenu, MarkNotice } from './marks.ts';

/** What `page/marks/marks.iife.ts` leaves in the extension's world of a page. */
export interface MarkParts {
  cardcaseMarks?: {
    openMenu: (button: HTMLElement, menu: MarkMenu) => void;
    showNotice: (notice: MarkNotice) => void;
  };
}
