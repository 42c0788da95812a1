const COMMENTS = /\/\/.*|\/\*[^]*?(\*\/|$)/g;

/** Whether a file is a bare KRL ruleset. `text` is its start, or all of it. */
export function isRuleset(fileName: string, text: string): boolean {
  const start = text.slice(0, 65_536).replace(COMMENTS, ' ').trimStart();
  if (/^ruleset\s+([\w$.-]+|"[^"\n]*")\s*\{/.test(start)) return true;
  return /\.krl( ?\(\d+\))?(\.txt)?$/i.test(fileName) && !start.startsWith('{');
}
