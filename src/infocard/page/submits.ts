import { SUBMIT } from '../../content/page-channel.ts';
import { line, show } from '../../content/page/line.ts';
import { apply, bind } from '../../content/page/natives.ts';
import { relay } from '../../content/page/unseen.ts';
import { wrap } from '../../content/page/wrap.ts';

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
