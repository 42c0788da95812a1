import { expect, test } from 'vitest';
import { authorizationHeader, baseString, signatureOf } from './signature.ts';

const oauth = (key: string, timestamp: number, nonce: string, more: object) => ({
  oauth_consumer_key: key,
  oauth_signature_method: 'HMAC-SHA1',
  oauth_timestamp: String(timestamp),
  oauth_nonce: nonce,
  ...more,
});

// prettier-ignore
test.each([
  ['POST', 'https://photos.example.net/initiate', 137131200, 'wIjqoS', { oauth_callback: 'http://printer.example.com/ready' }, '', '74KNZJeDHnMBp0EMJ9ZHt/XKycU='],
  ['POST', 'https://photos.example.net/token', 137131201, 'walatlh', { oauth_token: 'hh5s93j4hdidpola', oauth_verifier: 'hfdp7dh39dks9884' }, 'hdhd0244k9j7ao03', 'gKgrFCywp7rO0OXSjdot/IHF7IU='],
  ['GET', 'http://photos.example.net/photos?file=vacation.jpg&size=original', 137131202, 'chapoH', { oauth_token: 'nnch734d00sl2jdk' }, 'pfkkdhi9sl3r4s00', 'MdpQcU8iPSUjWoN/UDMsK2sui9I='],
])('RFC 5849, section 1.2: %s %s', async (method, url, timestamp, nonce, more, tokenSecret, expected) => {
  const request = { method, url, tokenSecret, clientSecret: 'kd94hf93k423kf44' };
  expect(await signatureOf({ ...request, oauth: oauth('dpf43f3p2l4k3l03', timestamp, nonce, more) })).toBe(expected);
});

test('section 3.4.1, with the signature as its erratum has it', async () => {
  const request = {
    method: 'POST',
    url: 'http://EXAMPLE.com:80/request?b5=%3D%253D&a3=a&c%40=&a2=r%20b',
    form: 'c2&a3=2+q',
    oauth: oauth('9djdj82h48djs9d2', 137131201, '7d8f3e4a', { oauth_token: 'kkk9d7dh3k39sjv7' }),
    clientSecret: 'j49sk3j29djd',
    tokenSecret: 'dh893hdasih9',
  };
  expect(baseString(request)).toMatch(
    /^POST&http%3A%2F%2Fexample.com%2Frequest&a2%3Dr%2520b%26a3%3D2%2520q%26a3%3Da%26b5%3D%253D%25253D%26c%2540%3D%26c2%3D%26oauth_/,
  );
  expect(await signatureOf(request)).toBe('r6/TJjbCOr97/+UU0NsvSne7s5g=');
});

test.each([
  [undefined, 'ja893SD9%26'],
  ['xyz4992k83j47x0b', 'ja893SD9%26xyz4992k83j47x0b'],
])('PLAINTEXT, sections 2.1 and 2.3: %s', async (tokenSecret, expected) => {
  const request = {
    method: 'POST',
    url: 'https://server.example.com/',
    clientSecret: 'ja893SD9',
    tokenSecret,
  };
  expect(
    await authorizationHeader({ ...request, oauth: { oauth_signature_method: 'PLAINTEXT' } }),
  ).toBe(`OAuth oauth_signature_method="PLAINTEXT", oauth_signature="${expected}"`);
});
