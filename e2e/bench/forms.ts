/** How well the built extension fills real forms, and how fast. */
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import { answer, closeBy, importFile, welcomeTab } from '../../demo/browser/user.ts';
import { isSetAside, labelledForms, MAREN } from '../fill/corpus.ts';
import { scoreForms } from '../fill/score-forms.ts';
import { ratesOf, type Counts } from '../fill/score.ts';
import { hasCorpus, NO_CORPUS } from '../support/corpus.ts';
import { reportIn, selectorToFill } from '../support/filling.ts';
import { showPage } from '../support/pages.ts';
import type { Bench } from './browsers.ts';
import { median, report } from './numbers.ts';

const GOALS = { recall: 90, precision: 96.5, whole: 55 };
const NAMES = { recall: 'recall', precision: 'precision', whole: 'whole forms' };
const LABELS = 'First name,Last name,Email,Phone,Street address,City,State,ZIP code,Date of birth';
const SHOP = 'https://shop.example/';
/** Longer than a fill watches for late fields. */
const WATCH_MILLISECONDS = 1500;

function reportScore(what: string, counts: Counts, hasGoals: boolean): void {
  const { forms, wanted, right, missed, misshapen, wrong } = counts;
  console.log(
    `${what}: ${forms} forms, ${wanted} fields wanted, ${right} right, ${missed} missed, ${misshapen} misshapen, ${wrong} wrong`,
  );
  const rates = ratesOf(counts);
  for (const key of ['recall', 'precision', 'whole'] as const) {
    const isMissed = hasGoals && !(rates[key] >= GOALS[key]);
    const verdict = hasGoals ? `${isMissed ? 'MISSED' : 'at least'} ${GOALS[key]}%` : '';
    console.log(
      `${`  ${NAMES[key]}`.padEnd(62)}${`${rates[key].toFixed(1)}%`.padStart(10)}  ${verdict}`,
    );
    if (isMissed) process.exitCode = 1;
  }
}

/** Addresses of ten fields each, all of which the card fills. */
function formOf(size: number): string {
  const boxes = LABELS.split(',').map((label) => `<p><label>${label} <input></label></p>`);
  const countries = ',Canada,Germany,Mexico,United States'.replace(/^|,/g, '<option>');
  const address = `<fieldset>${boxes.join('')}<p><label>Country <select>${countries}</select></label></p></fieldset>`;
  return `<!doctype html><html lang="en"><form>${address.repeat(size / 10)}</form>
    <script>changed = []; addEventListener('change', () => changed.push(Date.now()))</script>`;
}

/** From the click on Fill form in the selector to the last field's `change` event, in a new page. */
async function timeFill(session: Session, size: number): Promise<number> {
  const page = await showPage(session, SHOP, formOf(size));
  const selector = await selectorToFill(session, page);
  await selector.evaluate(
    `addEventListener('click', () => localStorage.setItem('clickedAt', Date.now()), true)`,
  );
  await closeBy(selector.getByTestId('selector-send'));
  await reportIn(page).waitFor();
  const changed = await page.evaluate<number[]>('changed');
  await page.close();
  if (changed.length !== size) throw new Error(`${changed.length} of ${size} fields were filled.`);
  const manager = await welcomeTab(session);
  return Math.max(...changed) - Number(await manager.evaluate('localStorage.clickedAt'));
}

async function withCard(bench: Bench): Promise<Session> {
  const session = await bench.start('forms');
  await importFile(await welcomeTab(session), MAREN);
  return session;
}

export async function benchFillTimes(bench: Bench, rounds: number): Promise<void> {
  const session = await withCard(bench);
  const runs = new Map([50, 250, 500].map((size) => [size, [] as number[]]));
  for (let round = 0; round < rounds; round++)
    for (const [size, times] of runs) times.push(await timeFill(session, size));
  const timeOf = (size: number): number => median(runs.get(size) ?? []);
  report('Filling 50 fields after confirmation', timeOf(50), ' ms', 150);
  report('Filling 250 fields', timeOf(250), ' ms');
  report('Filling 500 fields', timeOf(500), ' ms');
  report('  against 50 fields', timeOf(500) / timeOf(50), '×', 10);
}

export async function benchFormScore(bench: Bench): Promise<void> {
  if (!hasCorpus) {
    console.log(`forms: ${NO_CORPUS}`);
    return;
  }
  const session = await withCard(bench);
  const page = await showPage(session, SHOP, '<!doctype html><body>');
  async function fill(filled: Page): Promise<void> {
    const selector = await selectorToFill(session, filled);
    // Tall enough for every value to be in view.
    await selector.setViewportSize({ width: 440, height: 1200 });
    await answer(selector, 'send');
    await reportIn(filled).waitFor();
    await filled.waitForTimeout(WATCH_MILLISECONDS);
  }
  const forms = labelledForms();
  reportScore('Sites set aside', await scoreForms(page, forms.filter(isSetAside), fill), true);
  const rest = forms.filter((form) => !isSetAside(form));
  reportScore('Sites that the rules were tuned on', await scoreForms(page, rest, fill), false);
}
