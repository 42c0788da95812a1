/** Runs in a page: a form whose fields React controls, with React's state shown in `output`. */
import { createElement as h, useState, type ChangeEvent, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';

function Form(): ReactNode {
  const [state, setState] = useState({ email: '', country: '' });
  const control = (name: keyof typeof state): object => ({
    name,
    value: state[name],
    onChange: ({ target: { value } }: ChangeEvent<HTMLInputElement>) =>
      setState((old) => ({ ...old, [name]: value })),
  });
  const options = ['', 'DE', 'GB'].map((code) => h('option', { key: code }, code));
  return h(
    'form',
    null,
    h('input', control('email')),
    h('select', control('country'), options),
    h('output', null, JSON.stringify(state)),
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(h(Form));
