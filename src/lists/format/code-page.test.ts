import { expect, test } from 'vitest';
import { read } from '../../../e2e/support/list-files.ts';

test.each([
  ['gb18030', '价格便宜', 'bcdbb8f1b1e3d2cb'],
  ['gb18030', '送货很慢', 'cbcdbbf5badcc2fd'],
  ['big5', '價格便宜', 'bbf9aee6ab4ba979'],
  ['shift_jis', '配送が遅い', '947a919782aa927882a2'],
  ['shift_jis', '価格良好', '89bf8a6997c78d44'],
  ['euc-kr', '배송이 느림', 'b9e8bcdbc0cc20b4c0b8b2'],
  ['euc-kr', '좋은 가격', 'c1c1c0ba20b0a1b0dd'],
  ['windows-1251', 'Хорошие цены', 'd5eef0eef8e8e520f6e5edfb'],
  ['windows-1251', 'Спам', 'd1efe0ec'],
  ['windows-1253', 'Καλές τιμές', 'cae1ebddf220f4e9ecddf2'],
  ['windows-1255', 'מחירים טובים', 'eee7e9f8e9ed20e8e5e1e9ed'],
  ['windows-1256', 'أسعار جيدة', 'c3d3dac7d120ccedcfc9'],
  ['windows-874', 'ราคาดีมาก', 'c3d2a4d2b4d5c1d2a1'],
  ['windows-1252', 'Größe', '4772f6df65'],
  ['windows-1252', 'Café à £5', '436166e920e020a335'],
  ['windows-1252', 'Promoção', '50726f6d6fe7e36f'],
])('a note in %s is recognised: %s', async (codePage, note, hex) => {
  const file = Buffer.concat([Buffer.from('site,note\na.example,'), Buffer.from(hex, 'hex')]);
  expect(await read(file)).toMatchObject({ codePage, rows: [{ note }] });
});
