import { expect, test } from 'vitest';
import { isWeak } from './passphrase-strength.ts';

test.each([
  '11111111',
  'password',
  'P@ssw0rd1',
  'qwertyuiop',
  'abcdefghijkl',
  'iloveyou2020',
  'Cardcase123',
  'passphrase',
  '01/02/1990',
  'ｐａｓｓｗｏｒｄ',
  'ab'.repeat(40),
])('%s is weak', (passphrase) => expect(isWeak(passphrase)).toBe(true));

test.each(['otter granite violin parade', 'x7#Kp2!vQz9m', 'żółw pije herbatę nocą'])(
  '%s is not',
  (passphrase) => expect(isWeak(passphrase)).toBe(false),
);
