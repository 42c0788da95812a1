/** Finds the frame to fill, and talks to form fill's script there. */
import browser from 'webextension-polyfill';
import { CardcaseError } from '../../core/errors.ts';
import type { Answered, Command, CommandName, Focus, Given } from '../commands.ts';

/** Without `frameId`, every frame of the tab. */
export interface Frame {
  tabId: number;
  frameId?: number;
  documentId?: string;
}

const DEEPEST = 8;

/** Nothing, if the script is not there. */
export function tell<Name extends CommandName>(
  { tabId, frameId, documentId }: Frame,
  fill: Name,
  given: Given<Name>,
): Promise<Answered<Name> | undefined> {
  const command: Command<Name> = { fill, given };
  const target = documentId ? { frameId, documentId } : { frameId };
  return browser.tabs
    .sendMessage<Command<Name>, Answered<Name> | undefined>(tabId, command, target)
    .catch(() => undefined);
}

async function focusIn(tabId: number, frameId: number): Promise<Focus | undefined> {
  const known = await tell({ tabId, frameId }, 'locate', {});
  if (known) return known;
  await browser.scripting.executeScript({
    target: { tabId, frameIds: [frameId] },
    files: ['src/fill/page/fill.iife.js'],
    injectImmediately: true,
  });
  return tell({ tabId, frameId }, 'locate', {});
}

/** Runs in each frame. One in a shadow root has no index, and is known by having the focus. */
function isAt(path: number[]): boolean {
  const { document } = self;
  if (path.includes(-1))
    return document.hasFocus() && !!document.activeElement?.matches('input, select, textarea');
  return path.reduce<Window | null | undefined>((view, index) => view?.[index], top) === self;
}

async function frameAt(tabId: number, path: number[]): Promise<number | undefined> {
  const results = await browser.scripting.executeScript({
    target: { tabId, allFrames: true },
    func: isAt,
    args: [path],
    injectImmediately: true,
  });
  return results.find(({ result }) => result === true)?.frameId;
}

/** Follows the focus into frames of other origins. Nothing, unless it ends in a field. */
async function focusedFrame(tabId: number, path: number[], depth = 0): Promise<number | undefined> {
  const frameId = depth < DEEPEST ? await frameAt(tabId, path) : undefined;
  const focus = frameId === undefined ? undefined : await focusIn(tabId, frameId);
  if (focus?.framePath) return focusedFrame(tabId, focus.framePath, depth + 1);
  return focus?.isInField ? frameId : undefined;
}

/** The page itself, unless the focus is in a field of another site's frame. The script is there afterwards. */
export async function frameToFill(tabId: number): Promise<Frame> {
  const focus = await focusIn(tabId, 0).catch((cause: unknown) => {
    const message = 'The browser does not let extensions fill this page.';
    throw new CardcaseError('not-allowed', message, { cause });
  });
  const path = focus?.framePath;
  const frameId = path && (await focusedFrame(tabId, path).catch(() => undefined));
  return { tabId, frameId: frameId ?? 0 };
}
