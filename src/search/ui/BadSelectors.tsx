import type { VNode } from 'preact';
import { excerpt } from '../../core/words.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { toEngine, type Definition } from '../definitions.ts';
import { selectorsIn } from '../format/selectors.ts';

/** `CSS.supports` takes one selector, and `:not()` is a list that forgives none of its items. */
function isReadable(selector: string): boolean {
  return CSS.supports(`selector(:not(${selector}))`);
}

/** Only a browser can say which selectors it reads, and the worker has no CSS parser. */
export function BadSelectors({ definitions }: { definitions: Definition[] }): VNode | null {
  const faults = definitions.flatMap((definition) =>
    selectorsIn(definition)
      .filter(([, selector]) => !isReadable(selector))
      .map(([place, selector]) => ({ place: `${toEngine(definition).name}, ${place}`, selector })),
  );
  if (faults.length === 0) return null;
  return (
    <Notice tone="warning">
      <div class="grow">
        This browser cannot read these selectors. They match nothing, and the rest still work.
        <ul>
          {faults.map(({ place, selector }, index) => (
            <li key={index}>
              <bdi>{place}</bdi>: <code>{excerpt(selector)}</code>
            </li>
          ))}
        </ul>
      </div>
    </Notice>
  );
}
