/** Lists whose notes come from a service, which is asked about each page of results. */
import type { Failure } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import type { Destination, Note } from '../core/list-row.ts';
import { questionAbout } from '../search/question.ts';
import { askService } from '../search/remote.ts';

export async function serviceNotes(
  list: string,
  service: string,
  destinations: Destination[],
  network: Parameters<typeof askService>[2],
): Promise<{ notes: Note[][]; failure?: Failure }> {
  const questions = destinations.map(
    (one, index) => [`KOBJ${index + 1}`, questionAbout(one)] as const,
  );
  const { answers, failure } = await askService(service, Object.fromEntries(questions), network);
  const notes = questions.map(([key]) => {
    const text = answers[key];
    if (typeof text !== 'string' || text.trim() === '') return [];
    return [{ list, text: text.slice(0, limits.serviceNoteChars), link: '', color: '', service }];
  });
  return { notes, failure };
}
