import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Context, OtherHost } from '../format/discover.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { Progress } from '../../platform/ui/kit/Progress.tsx';
import { ask } from '../../platform/ui/ask.ts';
import { goTo } from '../../platform/ui/route.ts';
import { useServerFields, type Place } from '../../platform/ui/server-fields.tsx';
import type { Way } from '../../cards/ui/wallet/CardsView.tsx';

interface Props {
  /** For a card that is here, whose sign-in is to change. */
  known?: Partial<Place>;
  onClose: () => void;
}

export function AddUriCard({ known, onClose }: Props): VNode {
  const [fields, place, draft] = useServerFields('https://cloud.example', known);
  const [books, setBooks] = useState<Context[]>();
  const [book, setBook] = useState<string>();
  const [job, setJob] = useState<string>();
  // It stands only for the address that led to it, so typing another withdraws it.
  const [offer, setOffer] = useState<OtherHost & { typed: string }>();
  const other = offer?.typed === place.address ? offer : undefined;
  // Only its own button agrees to another host, so that a second Enter sends no password there.
  const agreed = useRef<OtherHost>(undefined);

  async function add(): Promise<void> {
    const running = crypto.randomUUID();
    setJob(running);
    const via = agreed.current === other ? other?.url : undefined;
    const added = await ask('uri.add', { ...place, via, job: running, book }).finally(() =>
      setJob(undefined),
    );
    if (typeof added === 'string') {
      draft.end();
      onClose();
      goTo(`cards/${added}`);
    } else if (Array.isArray(added)) {
      setBooks(added);
      setBook(added[0]?.url);
    } else {
      setOffer({ ...added, typed: place.address });
    }
  }

  return (
    <Form
      submitLabel={known ? 'Sign in' : 'Add card'}
      submit={add}
      draft={draft}
      onCancel={job ? undefined : onClose}
    >
      {books ? (
        <fieldset class="field">
          <legend>Which address book?</legend>
          {books.map(({ url, name }) => (
            <label key={url} class="row">
              <input
                type="radio"
                name="book"
                checked={book === url}
                onChange={() => setBook(url)}
              />
              <bdi>{name}</bdi>
            </label>
          ))}
        </fieldset>
      ) : (
        <>
          {!known && (
            <p>
              The card’s values stay on a server, where others can change them too. Give the address
              of a vCard, or of a CardDAV server, address book or contact.
            </p>
          )}
          {fields}
          {other && (
            <Notice tone="warning">
              <div class="stack address">
                <p>
                  {other.from} points to <b>{new URL(other.url).origin}</b> for your contacts.
                  Continue only if you trust that server, since it will get your user name and
                  password.
                </p>
                <div>
                  <button
                    type="button"
                    class="button primary"
                    disabled={job !== undefined}
                    onClick={({ currentTarget: { form } }) => {
                      agreed.current = other;
                      form?.requestSubmit();
                    }}
                  >
                    Continue at {new URL(other.url).host}
                  </button>
                </div>
              </div>
            </Notice>
          )}
        </>
      )}
      {job && (
        <Progress job={job} name="contacts" onCancel={() => void ask('job.cancel', { job })} />
      )}
    </Form>
  );
}

export const serverCards: Way = {
  label: 'Add from a server',
  title: 'Add a card from a server',
  Form: AddUriCard,
};
