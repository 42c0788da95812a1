/** Says in the page what was filled and what was left, and offers Undo. It shows no card and no value. */
import type { FillReport } from '../fill.ts';
import { wordsFor } from '../report-words.ts';
import { REPORT_TAG } from './outline.ts';

const SHOWN_MILLISECONDS = 20_000;

/** Set on each element, since a page's policy may forbid a style sheet. */
const STYLES = {
  host: `all: initial; position: fixed; inset: auto 12px 12px auto; box-sizing: border-box;
    width: min(360px, 100vw - 24px); max-height: 50vh; overflow: auto; padding: 8px 8px 10px 14px;
    color-scheme: light dark; background: light-dark(#fff, #1f2027); color: light-dark(#1b1c24, #ededf3);
    border: 1px solid light-dark(#85879a, #7f8294); border-radius: 10px; direction: ltr;
    box-shadow: 0 4px 14px rgb(0 0 0 / 20%); font: 13px/1.4 system-ui, sans-serif`,
  head: 'display: flex; align-items: center',
  summary: 'flex: 1; font-weight: 600',
  button: `min-width: 28px; padding: 4px 8px; border: 0; background: none; cursor: pointer;
    color: light-dark(#4338ca, #a5b0ff); font: inherit; font-weight: 600`,
  line: 'padding-right: 6px; font-size: 12px; overflow-wrap: anywhere',
  title: 'color: light-dark(#585b6b, #a9acbb)',
};

function make(tag: string, style: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.style.cssText = style;
  element.append(...children);
  return element;
}

function buttonFor(text: string, name: string, act: () => void): HTMLElement {
  const button = make('button', STYLES.button, text);
  button.ariaLabel = name;
  // The focus stays in the user's field.
  button.onmousedown = (event) => event.preventDefault();
  button.onclick = ({ isTrusted }) => isTrusted && act();
  return button;
}

export interface ReportBox {
  show: (report: FillReport) => void;
  close: () => void;
}

/** `within` is the open dialog that has the form, since nothing outside it can be clicked. */
export function openReportBox(undo: () => void, within: Element | null): ReportBox {
  const host = make(REPORT_TAG, STYLES.host);
  const [summary, lines] = [make('span', STYLES.summary), make('div', '')];
  const undoButton = buttonFor('Undo', 'Undo', undo);
  const close = (): void => host.remove();
  summary.role = 'status';
  host.lang = 'en';
  host.popover = 'manual';
  host
    .attachShadow({ mode: 'open' })
    .append(make('div', STYLES.head, summary, undoButton, buttonFor('×', 'Dismiss', close)), lines);
  (within ?? document.documentElement).append(host);
  host.showPopover();
  const timer = setInterval(() => {
    if (host.matches(':hover, :focus-within')) return;
    clearInterval(timer);
    close();
  }, SHOWN_MILLISECONDS);

  function show(report: FillReport): void {
    const words = wordsFor(report);
    summary.textContent = words.summary;
    undoButton.hidden = report.filled.length === 0;
    lines.replaceChildren(
      ...words.lines.map(({ title, text }) =>
        make('div', STYLES.line, make('span', STYLES.title, `${title}: `), make('bdi', '', text)),
      ),
    );
  }
  return { show, close };
}
