/** Reads a member of a spreadsheet piece by piece: a large sheet would not fit in memory as a tree. */
import { Parser } from 'htmlparser2';
import { breathe, type Job } from '../../../core/job.ts';
import { checkCount, limits } from '../../../core/limits.ts';

/** Tags come without their prefix. Attributes keep theirs. */
export interface XmlReader {
  open?: (tag: string, attributes: Partial<Record<string, string>>) => void;
  close?: (tag: string) => void;
  text?: (text: string) => void;
}

const BYTES_PER_BREATH = 2 ** 20;

export async function scanXml(pieces: Uint8Array[], reader: XmlReader, job: Job): Promise<void> {
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  let depth = 0;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        checkCount('XML', ++depth, limits.nestingDepth, 'level');
        reader.open?.(local(tag), attributes);
      },
      onclosetag(tag) {
        depth--;
        reader.close?.(local(tag));
      },
      ontext: reader.text,
    },
    { xmlMode: true },
  );
  const decoder = new TextDecoder();
  let unbroken = 0;
  for (const [index, piece] of pieces.entries()) {
    parser.write(decoder.decode(piece, { stream: true }));
    if ((unbroken += piece.length) < BYTES_PER_BREATH) continue;
    unbroken = 0;
    job.report('reading', index / pieces.length);
    await breathe(job);
  }
  parser.end();
}
