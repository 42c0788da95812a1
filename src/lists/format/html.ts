/** HTML as a run of tags and text. No tree is built, so the work does not depend on its depth. */
import { Tokenizer } from 'htmlparser2';

export interface HtmlReader {
  open: (tag: string, attributes: Map<string, string>) => void;
  close: (tag: string) => void;
  text: (text: string) => void;
}

export function scanHtml(html: string, reader: HtmlReader): void {
  let [tag, name, value] = ['', '', ''];
  let attributes = new Map<string, string>();
  const lower = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const open = (): void => reader.open(tag, attributes);
  const ignore = (): void => undefined;
  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        [tag, attributes] = [lower(start, end), new Map<string, string>()];
      },
      onattribname(start, end) {
        [name, value] = [lower(start, end), ''];
      },
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (point) => (value += String.fromCodePoint(point)),
      onattribend: () => attributes.set(name, value),
      onopentagend: open,
      onselfclosingtag: open,
      onclosetag: (start, end) => reader.close(lower(start, end)),
      ontext: (start, end) => reader.text(html.slice(start, end)),
      ontextentity: (point) => reader.text(String.fromCodePoint(point)),
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
