import { SUBMIT } from '../../cards/page/page-channel.ts';
import { line, show } from '../../cards/page/world/line.ts';
import { apply, bind } from '../../cards/page/world/natives.ts';
import { relay } from '../../cards/page/world/unseen.ts';
import { wrap } from '../../cards/page/world/wrap.ts';

/** `form.submit()` fires no event, so the bridge would not hear of it. */
export function announceSubmits(): void {
  wrap(HTMLFormElement.prototype, 'submit', (submit) =>
    relay((form) => {
      try {
        if (!show(line, SUBMIT, form)) return () => undefined;
      } catch {
        // It is no element, as the browser's method will say.
      }
      return bind(apply, null, submit, form, []);
    }),
  );
}
