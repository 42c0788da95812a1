/** Notes that were taken from web pages, tags and all. */
import { scanHtml } from './html.ts';

const BLOCKS = new Set(
  'p div br hr li ul ol dl dt dd tr table blockquote pre h1 h2 h3 h4 h5 h6'.split(' '),
);
const INLINE = new Set(
  'a b i u s em strong span font small big sub sup code cite q abbr mark del ins time img td th tbody thead wbr'.split(
    ' ',
  ),
);
const UNSEEN = new Set(['script', 'style']);

/** A note that only mentions a tag, as in "use <b> here" or "<kim@mail.example>", stays as typed. */
export function plainNote(note: string): string {
  const found = { text: '', tags: false, markup: false, strange: false, unseen: false };
  const part = (tag: string): string => (BLOCKS.has(tag) ? '\0' : /^t[dh]$/.test(tag) ? ' ' : '');
  scanHtml(note, {
    open(tag, attributes) {
      const scripted = [...attributes.keys()].some((name) => name.startsWith('on'));
      found.tags = true;
      found.markup ||= tag === 'br' || attributes.has('href');
      found.strange ||= scripted || !(BLOCKS.has(tag) || INLINE.has(tag));
      found.unseen = UNSEEN.has(tag);
      found.text += part(tag);
    },
    close(tag) {
      found.markup = true;
      found.unseen = false;
      found.text += part(tag);
    },
    text(text) {
      if (!found.unseen) found.text += text;
    },
  });
  // Without a semicolon, `&copy=1` in an address would pass for an entity.
  if (!found.tags) return note.replace(/&#?\w{1,32};/g, decoded);
  const isHtml = /^\s*<(p|div)[\s>]/i.test(note) || (found.markup && !found.strange);
  const lines = found.text.split('\0').map((line) => line.replace(/\s+/g, ' ').trim());
  return (isHtml && lines.filter(Boolean).join('\n')) || note;
}

function decoded(entity: string): string {
  let text = '';
  const ignore = (): void => undefined;
  scanHtml(entity, { open: ignore, close: ignore, text: (piece) => (text += piece) });
  // The start of an unknown name, such as `&notes;`, can be an entity of its own.
  return text.length > 2 ? entity : text;
}
