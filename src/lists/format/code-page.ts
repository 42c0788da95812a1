/** Guesses the code page of a list that is not in Unicode. */
import { analyse } from 'chardet';
import { decodeUtf8, DEFAULT_CODE_PAGE, type codePages } from '../../core/text.ts';

type CodePage = keyof typeof codePages;

const SAMPLE_BYTES = 4000;
const SEARCHED_BYTES = 2 ** 24;
/** Less text than this says too little of its language. */
const SHORTEST_PROSE = 150;
/** Fewer bytes outside ASCII than this fit almost any script. */
const FEWEST_TELLING = 4;
const isHigh = (byte: number): boolean => byte >= 0x80;

/** Most of a list is addresses, which tell nothing: only the cells with other letters are kept. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const isBreak = (byte = 10): boolean =>
    byte < 0x20 || byte === 0x2c || byte === 0x3b || byte === 0x22;
  const kept: number[] = [];
  for (
    let at = 0;
    at < Math.min(bytes.length, SEARCHED_BYTES) && kept.length < SAMPLE_BYTES;
    at++
  ) {
    if (!isHigh(bytes[at] ?? 0)) continue;
    let start = at;
    while (at - start < 100 && !isBreak(bytes[start - 1])) start--;
    while (at - start < SAMPLE_BYTES && !isBreak(bytes[at])) at++;
    const cell = bytes.subarray(start, at);
    // Some of the file may be in UTF-8.
    if (decodeUtf8(cell) === undefined) kept.push(...cell, 0x20);
  }
  return Uint8Array.from(kept);
}

/** The characters of an East Asian code page that have these first and second bytes. */
function block(codePage: CodePage, first: [number, number], second: [number, number]): string {
  const bytes: number[] = [];
  for (let lead = first[0]; lead <= first[1]; lead++) {
    for (let trail = second[0]; trail <= second[1]; trail++) bytes.push(lead, trail, 0x20);
  }
  return new TextDecoder(codePage).decode(Uint8Array.from(bytes));
}

/** Each group of characters makes up about this share of a text in the code page. */
type Shares = [share: number, characters: string][];

function alphabet(frequent: string, others: string): Shares {
  return [
    [0.66, frequent],
    [0.25, others],
    [0.07, (frequent + others).toUpperCase()],
    [0.02, '«»–—“”…№€'],
  ];
}

/** The East Asian standards put their everyday characters in blocks of their own. */
function scripts(): [CodePage, Shares][] {
  return [
    ['windows-1251', alphabet('оеаинтсрвл', 'кмдпуяыьгзбчйхжшюцщэфъёіїє')],
    ['windows-1253', alphabet('αοιετσνηυρπκ', 'μλςωδγχθφβξζψάέήίόύώ')],
    ['windows-1255', alphabet('יוהלארתבמש', 'נםעדקחפסכגטצןזךףץ')],
    ['windows-1256', alphabet('اليمونرتبة', 'عدسفهكقأحجشطصىخإضزذثغءئظآؤ،پچگک')],
    ['windows-874', alphabet('านรอกเงมยลวดั่้ี', block('windows-874', [0x20, 0x20], [0xa1, 0xed]))],
    [
      'euc-kr',
      [
        [0.5, '이다는의에을를하가고한지기로리사서은도스시자대수정어아나인일해니있보용상트전'],
        [0.48, block('euc-kr', [0xb0, 0xc8], [0xa1, 0xfe])],
        [0.02, block('euc-kr', [0xa1, 0xa3], [0xa1, 0xfe])],
      ],
    ],
    [
      'gb18030',
      [
        [0.25, '的一是不了在有人这中大为上个我以要他时来用们到好很网站内容，。'],
        [0.72, block('gb18030', [0xb0, 0xd7], [0xa1, 0xfe])],
        [0.03, block('gb18030', [0xa1, 0xa3], [0xa1, 0xfe])],
      ],
    ],
    [
      'big5',
      [
        [0.25, '的一是不了在有人這中大為上個我以要他時來用們到好很網站內容，。'],
        [0.75, block('big5', [0xa1, 0xc6], [0x40, 0xfe])],
      ],
    ],
    [
      'shift_jis',
      [
        [0.6, block('shift_jis', [0x82, 0x83], [0x40, 0xf1]) + 'ー、。'],
        [
          0.4,
          block('shift_jis', [0x88, 0x98], [0x40, 0xfc]) +
            block('shift_jis', [0x81, 0x81], [0x40, 0xac]),
        ],
      ],
    ],
  ];
}

const LATIN = alphabet('éàèäöüáíóñçã’', 'ßêâôîûùúõåøæëïìòœ£°®©·•‘´¿¡™\u00a0');
/** The odds of a character that the script does not use, for each byte of it. */
const STRANGE = Math.log(1e-4);

/** The logarithm of the odds that a writer of this script wrote the sample's other letters. */
function oddsOf(sample: Uint8Array, codePage: string, shares: Shares, latin = false): number {
  const odds = new Map<string, number>();
  for (const [share, characters] of shares) {
    const group = new Set(characters.replace(/[ -~\ufffd]/g, ''));
    for (const one of group) odds.set(one, (odds.get(one) ?? 0) + share / group.size);
  }
  const text = new TextDecoder(codePage).decode(sample);
  const width = odds.size > 500 ? 2 : 1;
  let sum = 0;
  for (const { 0: character, index } of text.matchAll(/[^\0-~]/g)) {
    const known = odds.get(character);
    sum += known ? Math.log(known) : STRANGE * width;
    // Accents stand among ASCII letters, and the letters of other scripts among their own kind.
    const neighbours = text.charAt(index - 1) + text.charAt(index + 1);
    if (latin) sum += /^[^\0-~]/.test(text.charAt(index + 1)) ? Math.log(0.1) : 0;
    else if (/[a-z]/i.test(neighbours)) sum += Math.log(width === 2 ? 0.02 : 0.001);
    else if (!/[^\0-~]/.test(neighbours)) sum += Math.log(0.02);
  }
  // A second byte can be an ASCII letter, which the other readings must account for as well.
  return sum + (text.match(/[!-~]/g)?.length ?? 0) * Math.log(1 / 30);
}

/** Only a language's words tell these from Western European text, and chardet knows them. */
const otherLatin = new Map<string, CodePage>([
  ['ISO-8859-2', 'windows-1250'],
  ['windows-1250', 'windows-1250'],
  ['ISO-8859-9', 'windows-1254'],
  ['windows-1254', 'windows-1254'],
]);

export function likelyCodePage(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  if (sample.filter(isHigh).length < FEWEST_TELLING) return DEFAULT_CODE_PAGE;
  let best = { codePage: DEFAULT_CODE_PAGE, odds: oddsOf(sample, DEFAULT_CODE_PAGE, LATIN, true) };
  for (const [codePage, shares] of scripts()) {
    const odds = oddsOf(sample, codePage, shares);
    if (odds > best.odds) best = { codePage, odds };
  }
  if (best.codePage !== DEFAULT_CODE_PAGE || sample.length < SHORTEST_PROSE) return best.codePage;
  return otherLatin.get(analyse(sample)[0]?.name ?? '') ?? DEFAULT_CODE_PAGE;
}
