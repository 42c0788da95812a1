/** The ways to a fill that do not go through the popup: the shortcut, the menu and a field's button. */
import type { MenuItem } from '../../platform/worker/menus.ts';

const FILL = 'fill';

export async function startFill(tabId: number, mayBeSilent: boolean): Promise<void> {
  const { frameToFill, tell } = await import('./frames.ts');
  await tell(await frameToFill(tabId), 'start', { mayBeSilent });
}

/** These have nowhere to show that a page is closed to extensions. */
export function onFillCommand(command: string | number, tab?: { id?: number }): void {
  if (command === FILL && tab?.id !== undefined) startFill(tab.id, true).catch(console.warn);
}

/** One item and not one for each card. It promises a choice, so it always asks. */
export const fillMenu: MenuItem[] = [
  {
    id: FILL,
    title: 'Fill this form with a card…',
    contexts: ['editable'],
    documentUrlPatterns: ['http://*/*', 'https://*/*'],
    run: (_, { id }) => id !== undefined && startFill(id, false).catch(console.warn),
  },
];
