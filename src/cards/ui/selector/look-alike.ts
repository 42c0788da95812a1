import punycode from 'punycode/';

/** Letters of other scripts, and rare Latin ones, that pass for the plain letter. */
const IMPOSTORS = {
  a: 'аαɑ',
  b: 'ьЬбβƅ',
  c: 'сϲᴄ',
  d: 'ԁđɗ',
  e: 'еεҽ',
  g: 'ɡցǥ',
  h: 'һհħ',
  i: 'іιıɩ',
  j: 'јϳ',
  k: 'кκĸ',
  l: 'ӏłƖ',
  m: 'м',
  n: 'пηո',
  o: 'оοօøσ',
  p: 'рρ',
  q: 'ԛզ',
  r: 'гɾ',
  s: 'ѕꜱ',
  t: 'тτŧ',
  u: 'υս',
  v: 'νѵ',
  w: 'ԝωѡ',
  x: 'хχ',
  y: 'уүγ',
  z: 'ᴢƶ',
};

export interface InternationalName {
  /** The host name in its own letters. */
  shown: string;
  /** The plain name that it can be mistaken for. */
  resembles?: string;
  mixesScripts: boolean;
}

function plainLetter(letter: string): string {
  return (
    Object.entries(IMPOSTORS).find(([, impostors]) => impostors.includes(letter))?.[0] ?? letter
  );
}

/** Nothing for a name in plain ASCII. */
export function internationalName(host: string): InternationalName | undefined {
  if (!/(^|\.)xn--/.test(host)) return undefined;
  const shown = punycode.toUnicode(host);
  const plain = shown
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, plainLetter);
  const mixesScripts = shown
    .split('.')
    .some(
      (label) =>
        /\p{sc=Latin}/u.test(label) &&
        /[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}\p{sc=Cherokee}]/u.test(label),
    );
  return { shown, resembles: /^[ -~]+$/.test(plain) ? plain : undefined, mixesScripts };
}
