/** An app's `oauth`. The tokens stay in the worker, which adds them to the app's requests. */
import { styled } from '../../search/page/box.ts';
import type { NotifyOptions, OAuth } from '../api.ts';
import type { PartHost } from './parts.ts';

const BUTTON = {
  all: 'unset',
  outline: 'revert',
  'margin-top': '6px',
  padding: '4px 10px',
  border: '1px solid',
  'border-radius': '6px',
  cursor: 'pointer',
  display: 'inline-block',
};

/** The same whatever the cause, since the page can read it. */
const REFUSED =
  'It was not authorised. Its log in Cardcase says why. In a private window, accounts cannot be used.';

/** Shows a notice, whose button opens the provider's window. It stays until that has succeeded. */
export function askToAuthorize(
  { program, call, page }: PartHost,
  name: string,
  options?: NotifyOptions,
  scope?: string[],
): Promise<boolean> {
  if (!page) throw new TypeError('An app can ask for authorisation only in a page.');
  const text = styled('div', {}, `It asks to use your ${name} account.`);
  const button = styled('button', BUTTON, 'Authorise');
  const body = styled('div', {}, text, button);
  const close = page.KOBJ.notify(new Text(program.name), body, { ...options, sticky: true });
  return new Promise((resolve) => {
    const closer = body.closest('.KOBJ_notice')?.querySelector('button');
    closer?.addEventListener('click', () => resolve(false));
    button.addEventListener('click', ({ isTrusted }) => {
      // The page must not be able to open the window.
      if (!isTrusted) return;
      call('oauth.authorize', { name, scope }).then(
        () => {
          close();
          resolve(true);
        },
        () => (text.textContent = REFUSED),
      );
    });
  });
}

export function createOAuth(host: PartHost): OAuth {
  return {
    authorized: (name) => host.call('oauth.authorized', { name }),
    authorize: (name, options) => askToAuthorize(host, name, options),
  };
}
