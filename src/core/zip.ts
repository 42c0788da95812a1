/** Takes the wanted members out of a zip archive. */
import { Unzip, UnzipInflate } from 'fflate';
import { CardcaseError } from './errors.ts';
import { breathe, type Job } from './job.ts';
import { checkCount, checkSize, limits } from './limits.ts';

export interface Member {
  name: string;
  /** Absent if it was not wanted. */
  pieces?: Uint8Array<ArrayBuffer>[];
}

/** For the wanted members together. `what` names them in the refusal. */
export interface SizeLimit {
  what: string;
  bytes: number;
}

/** An archive may lie about its sizes. This much of it unpacks to 16 MB at most. */
const STEP_BYTES = 16 * 1024;
const STEPS_PER_BREATH = 256;

function damaged(): never {
  throw new CardcaseError(
    'bad-file',
    'This archive is damaged, cut short or locked with a password. Export it again.',
  );
}

export async function membersOf(
  file: Uint8Array,
  wanted: RegExp,
  most: SizeLimit,
  job: Job,
): Promise<Member[]> {
  const members: Member[] = [];
  let [unpacked, unfinished] = [0, 0];
  const unzip = new Unzip((entry) => {
    const { name } = entry;
    if (name.endsWith('/') || name.startsWith('__MACOSX/')) return;
    const pieces = wanted.test(name) ? [] : undefined;
    const member: Member = { name, pieces };
    checkCount('An archive', members.push(member), limits.archiveFiles, 'file');
    if (!pieces) return;
    unfinished++;
    entry.ondata = (error, piece, isLast) => {
      if (error) damaged();
      unpacked += piece.length;
      member.pieces?.push(piece.slice());
      if (isLast) unfinished--;
    };
    entry.start();
  });
  unzip.register(UnzipInflate);

  for (let step = 0; step * STEP_BYTES < file.length; step++) {
    const end = (step + 1) * STEP_BYTES;
    try {
      unzip.push(file.subarray(end - STEP_BYTES, end), end >= file.length);
    } catch (error) {
      if (error instanceof CardcaseError) throw error;
      damaged();
    }
    checkSize(most.what, unpacked, most.bytes);
    if (step % STEPS_PER_BREATH === 0) {
      job.report('reading', end / file.length);
      await breathe(job);
    }
  }
  return unfinished > 0 || members.length === 0 ? damaged() : members;
}
