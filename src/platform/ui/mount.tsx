import { render, type ComponentChild } from 'preact';
import { send } from '../messages/send.ts';
import './styles/tokens.css';
import './styles/base.css';
import './styles/components.css';

const REPORT_MILLISECONDS = 10_000;

/** Only the user's own clicks and keys keep the vault from locking. */
function reportActivity(): void {
  let reportedAt = 0;
  const report = (): void => {
    if (Math.abs(Date.now() - reportedAt) < REPORT_MILLISECONDS) return;
    reportedAt = Date.now();
    void send('vault.markUsed', {});
  };
  addEventListener('pointerdown', report);
  addEventListener('keydown', report);
}

export function mount(page: ComponentChild): void {
  render(page, document.body);
  reportActivity();
}
