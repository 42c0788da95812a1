/** Where the focus is, so that the worker can find the frame to fill. */
import type { Focus } from '../commands.ts';
import { focusedIn } from './focus.ts';
import { isFrameVisible } from './visible.ts';

/** A frame in a shadow root has no index, and gives -1. */
function pathTo(view: Window): number[] {
  const { parent } = view;
  if (parent === view) return [];
  const siblings = Array.from({ length: parent.length }, (_, index) => parent[index]);
  return [...pathTo(parent), siblings.indexOf(view)];
}

export function locate(document: Document): Focus {
  const focused = focusedIn(document);
  const inner = (focused as Partial<HTMLIFrameElement> | undefined)?.contentWindow;
  return {
    // A sandboxed frame has no origin that could be named.
    isInField: origin !== 'null' && (focused?.matches('input, select, textarea') ?? false),
    framePath: focused && inner && isFrameVisible(focused) ? pathTo(inner) : undefined,
  };
}
