import type { VNode } from 'preact';

/** In the welcome view, for someone whose cards are elsewhere. */
export function ReturningUser({ onFile }: { onFile: (file: File) => void }): VNode {
  /** Its input is never in the page, which has one for files of every kind. */
  function pick(): void {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      accept: '.cardcase',
    });
    input.addEventListener('change', () => input.files?.[0] && onFile(input.files[0]));
    input.click();
  }
  return (
    <div class="row wrap">
      <p class="grow">Already use Cardcase on another device?</p>
      <a class="button" href="#sync">
        Join a sync
      </a>
      <button class="button" onClick={pick}>
        Restore from a backup
      </button>
    </div>
  );
}
