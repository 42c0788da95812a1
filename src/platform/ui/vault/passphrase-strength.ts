/** Loaded only where a passphrase is chosen, since the list of common ones is large. */
import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary } from '@zxcvbn-ts/language-common';

/** The estimate's time grows quickly with the length, and it runs at each key press. */
const JUDGED_CHARACTERS = 64;
/** Of 4. Below it, a hundred million guesses are enough. */
const SAFE_SCORE = 3;

const estimator = new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });

export function isWeak(passphrase: string): boolean {
  const judged = passphrase.normalize('NFKC').slice(0, JUDGED_CHARACTERS);
  return estimator.check(judged, ['cardcase', 'passphrase', 'backup']).score < SAFE_SCORE;
}
