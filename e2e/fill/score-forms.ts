import type { Page } from 'playwright';
import { htmlOf, type LabelledForm } from './corpus.ts';
import { count, judgeForm, readFields, type Counts, type Judged } from './score.ts';

const FORMS_AT_ONCE = 24;

/** Shows the forms as same-origin frames of `page`, some at a time, and scores what `fill` does. */
export async function scoreForms(
  page: Page,
  forms: LabelledForm[],
  fill: (page: Page) => Promise<unknown>,
): Promise<Counts> {
  const judged: Judged[][] = [];
  for (let start = 0; start < forms.length; start += FORMS_AT_ONCE) {
    const batch = forms.slice(start, start + FORMS_AT_ONCE);
    await page.evaluate(async (documents) => {
      const frames = documents.map((srcdoc, index) =>
        Object.assign(document.createElement('iframe'), {
          srcdoc,
          name: `form-${index}`,
          width: '1000',
          height: '600',
        }),
      );
      const loads = frames.map(
        (frame) => new Promise((resolve) => frame.addEventListener('load', resolve)),
      );
      document.querySelector('cardcase-report')?.remove();
      document.body.replaceChildren(...frames);
      await Promise.all(loads);
      // A field with `autofocus` would limit the fill to its own section.
      await new Promise(requestAnimationFrame);
      (document.activeElement as HTMLElement | null)?.blur();
    }, batch.map(htmlOf));
    const read = (): ReturnType<typeof readFields>[] =>
      batch.map(({ name }, index) => {
        const frame = page.frame(`form-${index}`);
        if (!frame) throw new Error(`The form ${name} did not load.`);
        return readFields(frame);
      });
    const before = await Promise.all(read());
    await fill(page);
    const after = await Promise.all(read());
    judged.push(
      ...batch.map(({ fields }, index) =>
        judgeForm(fields, before[index] ?? [], after[index] ?? []),
      ),
    );
  }
  return count(judged);
}
