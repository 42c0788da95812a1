import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TextField } from './kit/fields.tsx';
import { useDraft } from './drafts.ts';

export interface Place {
  address: string;
  username: string;
  password: string;
}

/** An address on one of the user's servers, and the sign-in for it. */
export function useServerFields(
  placeholder: string,
  known?: Partial<Place>,
): [fields: VNode, place: Place, draft: { end: () => void }] {
  const { address = '', username = '' } = known ?? {};
  const draft = useDraft(`server ${placeholder} ${address}`, { address, username });
  const [typed, setTyped] = useState<Partial<Place>>({});
  const place = { password: '', ...draft.value, ...typed };
  const bound = (name: keyof Place): { value: string; onChange: (value: string) => void } => ({
    value: place[name],
    onChange(value) {
      setTyped({ ...typed, [name]: value });
      // No password is kept, nor one that stands in the address.
      if (name === 'address') draft.change({ address: value.replace(/\/\/[^/]*@/, '//') });
      if (name === 'username') draft.change({ username: value });
    },
  });
  const fields = (
    <>
      <TextField label="Address" required placeholder={placeholder} {...bound('address')} />
      <div class="fields">
        <TextField label="User name" {...bound('username')} />
        <TextField label="Password" secret {...bound('password')} />
      </div>
      <p class="muted small">
        The password is kept encrypted with your cards and goes only to this server. Use an app
        password if the server offers one.
      </p>
    </>
  );
  return [fields, place, draft];
}
