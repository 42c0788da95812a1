import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../platform/ui/kit/Dialog.tsx';

interface Props {
  label: string;
  question: string;
  run: () => void;
  children: ComponentChildren;
}

/** A button that says what will happen before it does it. */
export function Confirm({ label, question, run, children }: Props): VNode {
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  return (
    <>
      <button type="button" class="button quiet danger" onClick={() => setIsOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={question} onClose={close}>
          <p>{children}</p>
          <div class="row end">
            <button type="button" class="button" onClick={close}>
              Cancel
            </button>
            <button
              type="button"
              class="button primary"
              onClick={() => {
                close();
                run();
              }}
            >
              {label}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
