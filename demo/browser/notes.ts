import type { Page } from 'playwright';

interface DomNode {
  nodeValue: string;
  localName: string;
  attributes?: string[];
  children?: DomNode[];
  shadowRoots?: DomNode[];
}

function textOf(node: DomNode): string {
  return node.nodeValue + (node.children ?? []).map(textOf).join('');
}

function itemsOf(node: DomNode): string[] {
  return node.localName === 'li' ? [textOf(node)] : (node.children ?? []).flatMap(itemsOf);
}

/** The notes of each annotated result, in page order. Only DevTools sees into closed shadow roots. */
export async function notesOn(page: Page): Promise<string[][]> {
  const devtools = await page.context().newCDPSession(page);
  try {
    const { root } = await devtools.send('DOM.getDocument', { depth: 0 });
    const selector = 'div[data-cardcase-notes]';
    const { nodeIds } = await devtools.send('DOM.querySelectorAll', {
      nodeId: root.nodeId,
      selector,
    });
    const hosts = await Promise.all(
      // A host that was removed meanwhile is no longer on the page.
      nodeIds.map((nodeId) =>
        devtools
          .send('DOM.describeNode', { nodeId, depth: -1, pierce: true })
          .catch(() => undefined),
      ),
    );
    return hosts.flatMap((host) => (host ? [(host.node.shadowRoots ?? []).flatMap(itemsOf)] : []));
  } finally {
    await devtools.detach();
  }
}
