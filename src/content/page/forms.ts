import { SUBMIT } from '../page-channel.ts';
import { wrap } from './wrap.ts';

/** `form.submit()` fires no event, so the bridge would not hear of it. */
export function announceSubmits(): void {
  wrap(HTMLFormElement.prototype, 'submit', (native, form) => {
    const event = new Event(SUBMIT, { cancelable: true });
    const wanted = form instanceof HTMLFormElement && !dispatchEvent.call(form, event);
    return wanted ? undefined : native();
  });
}
