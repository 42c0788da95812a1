import type { Importer } from '../../platform/ui/import/importer.ts';
import type { AppReview } from '../install.ts';

/** For an app that comes from somewhere other than a file. */
export function showReview(
  importer: Importer,
  name: string,
  work: (job: string) => Promise<AppReview>,
): void {
  importer.show(name, async (job) => {
    const review = await work(job);
    return review.earlier?.unchanged ? `“${name}” is up to date.` : { kind: 'app', ...review };
  });
}
