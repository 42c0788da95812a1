import { describe, expect, onTestFinished, test } from 'vitest';
import { GRADE, hasPassword, MEMBER, memberCard, tokenService } from '../../demo/token-service.ts';
import { rsaIdentity } from '../../demo/servers/certificates.ts';
import { corpusText, hasCorpus } from '../../e2e/support/corpus.ts';
import { bodyOf } from '../../demo/servers/http.ts';
import { infocardFiles } from '../../e2e/support/infocard-corpus.ts';
import { serve, type Handler } from '../../demo/servers/serve.ts';
import { decrypt } from '../../e2e/support/xmlsec.ts';
import { PPID } from '../core/claims.ts';
import { readCrd } from './format/crd.ts';
import type { Terms, TokenService } from './format/description.ts';
import { excerptOf } from '../core/xml/excerpt.ts';
import { descendants, parseXml } from '../core/xml/read.ts';
import type { Card } from '../cards/providers.ts';
import { classicPpid } from '../cards/personal/classic-identity.ts';
import { createPersonalCard } from '../cards/personal/provider.ts';
import { fromCrd } from './convert.ts';
import { retrieve, type Order } from './retrieve.ts';
import { createRelyingParty } from '../sdk/relying-party.ts';

const [key, siteKey] = [await rsaIdentity('Club'), await rsaIdentity('Site')];
const PAGE = 'https://shop.example/login';
const password = { kind: 'password', username: '' } as const;
const certificate = siteKey.certificate.replace(/-----.*?-----|\s/g, '');

async function start(handler: (origin: string) => Handler) {
  const { origin, close } = await serve(handler);
  onTestFinished(close);
  return origin;
}

async function club(admits: Parameters<typeof tokenService>[2] = hasPassword) {
  const requests: string[] = [];
  const origin = await start((own) =>
    tokenService(own, key, (request, text) => requests.push(text) > 0 && admits(request, text)),
  );
  const service: TokenService = {
    address: `${origin}/token`,
    mex: `${origin}/mex`,
    credential: password,
  };
  return { origin, requests, service };
}

async function replying(reply: string, { status = 200, mex = '' } = {}) {
  const requests: string[] = [];
  const origin = await start((own) => async (request, response) => {
    if (request.url === '/token') requests.push(await bodyOf(request));
    if (request.url === '/mex' && request.method === 'GET')
      response.end(mex.replaceAll('https://@domain@/@sts@/tokenservice', `${own}/token`));
    else
      response
        .writeHead(request.url === '/mex' ? 405 : status)
        .end(request.url === '/mex' ? '' : reply);
  });
  return {
    requests,
    service: { address: `${origin}/token`, mex: `${origin}/mex`, credential: password },
  };
}

async function cardWith(terms: Partial<Terms>) {
  const card = await fromCrd(
    await readCrd(parseXml(await memberCard('https://club.example', key, terms))),
    '#000',
  );
  return (order: Partial<Order> = {}, cards: Card[] = []) =>
    retrieve(
      card,
      cards,
      { ...MEMBER, site: { page: PAGE }, required: [PPID], optional: [], ...order },
      { fetch, now: Date.now },
    );
}

test('by the policy’s version, with only the claims agreed, and a pseudonym for each site', async () => {
  const { origin, requests, service } = await club();
  const get = await cardWith({ services: [service] });
  const { token, display } = await get({ optional: [GRADE] });
  expect(requests[0]).toContain('200512/RST/Issue');
  expect(requests[0]).toContain(`Uri="${GRADE}" Optional="true"`);
  expect(display).toContainEqual({ label: 'Membership', text: 'Gold' });
  const site = createRelyingParty({ origin: PAGE });
  const { claims } = await site.verifySaml(token, { issuers: [{ issuer: origin, ...key }] });
  expect(Object.keys(claims)).toEqual([GRADE, PPID]);
  await get();
  await get({ site: { page: 'https://other.example/' } });
  const [one, again, other] = requests.map((text) => /PPID>([^<]+)/.exec(text)?.[1]);
  expect([one === again, one === other]).toEqual([true, false]);
});

test.each([
  [undefined, false],
  ['optional', false],
  ['required', true],
] as const)(
  'RequireAppliesTo %s: the issuer learns the site is %s, else Cardcase encrypts',
  async (appliesTo, tells) => {
    const { requests, service } = await club();
    const { token, encryptedBy } = await (
      await cardWith({ services: [{ ...service, mex: undefined }], appliesTo })
    )({ site: { page: PAGE, certificate } });
    expect(requests[0]).toContain('2005/02/trust/RST/Issue');
    expect([
      requests[0]?.includes('shop.example'),
      requests[0]?.includes(certificate),
      !encryptedBy,
    ]).toEqual([tells, tells, tells]);
    expect(tells ? token : decrypt(token, siteKey.privateKey)).toContain('<saml:Assertion');
  },
);

test('falls through the services, but takes a refused password nowhere else', async () => {
  const [good, spare] = [await club(), await club()];
  const down = await serve(() => () => undefined);
  down.close();
  const bad: TokenService[] = [
    {
      ...good.service,
      credential: {
        kind: 'other',
        name: 'KerberosV5Credential',
        markup: '<KerberosV5Credential/>',
      },
    },
    { address: down.origin, credential: password },
    (await replying('<html>Sign in<br></html>')).service,
  ];
  const get = await cardWith({ services: [...bad, good.service, spare.service] });
  expect((await get()).token).toContain(good.origin);
  await expect(get({ password: '<wrong>' })).rejects.toThrow(
    /did not accept the user name.*No member has/,
  );
  expect(spare.requests).toEqual([]);
  await expect((await cardWith({ services: bad }))()).rejects.toThrow(
    /could not be reached.*other than a token/,
  );
  await expect((await cardWith({ services: bad.slice(0, 1) }))()).rejects.toThrow(
    /Windows sign-in.*browser cannot supply/,
  );
});

test('a password follows no redirect, and goes to no plain http address', async () => {
  const { requests, service } = await club();
  const address = await start(
    () => (_request, response) => response.writeHead(307, { location: service.address }).end(),
  );
  await expect(
    (await cardWith({ services: [{ address, credential: password }] }))(),
  ).rejects.toThrow('redirect');
  expect(requests).toEqual([]);

  const card = await fromCrd(
    await readCrd(parseXml(await memberCard('http://club.example', key))),
    '#000',
  );
  const order = { ...MEMBER, required: [], optional: [] };
  await expect(
    retrieve(card, [], order, { fetch: () => expect.unreachable(), now: Date.now }),
  ).rejects.toThrow('not an https address');
});

test('a personal card is the credential', async () => {
  const [other, mine] = ['Other', 'Mine'].map((name) =>
    createPersonalCard({ name, color: '', claims: {} }, 0),
  );
  const ppid = classicPpid(mine ?? expect.unreachable(), 'http://127.0.0.1');
  const { origin, service } = await club(async (request, text) => {
    const token = excerptOf(text, descendants(request, 'Assertion')[0] ?? request).markup;
    return (await createRelyingParty({ origin }).verifySaml(token)).claims[PPID] === ppid;
  });
  const get = await cardWith({ services: [{ ...service, credential: { kind: 'card', ppid } }] });
  expect((await get({ password: '' }, [other, mine] as Card[])).token).toContain(origin);
  await expect(get({}, [other] as Card[])).rejects.toThrow('personal card that you signed up with');
});

test.each([
  ['ic:InformationCardRefreshRequired', 200, 'out of date'],
  ['FailedRequiredClaims', 500, 'cannot supply a claim'],
  ['x:Unheard', 400, 'refused the request'],
])('the fault %s with status %d', async (code, status, words) => {
  const fault = `<Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"><Body><Fault><Code><Value>Sender</Value><Subcode><Value>${code}</Value></Subcode></Code><Reason><Text>Because</Text></Reason></Fault></Body></Envelope>`;
  const { service } = await replying(fault, { status });
  await expect((await cardWith({ services: [service] }))()).rejects.toThrow(
    new RegExp(`${words}.*“Because”`),
  );
});

describe.skipIf(!hasCorpus)('real replies', () => {
  test.each(infocardFiles<{ tokenElement: string; displayClaims: { value: string }[] }>(/rstr/))(
    '%s',
    async (file, expected) => {
      const mex = corpusText('infocard/wstrust/mex-username-transport.xml');
      const { service, requests } = await replying(corpusText(file), { mex });
      const { token, display } = await (await cardWith({ services: [service] }))();
      expect(requests[0]).toContain('NoProofKey');
      expect(parseXml(token).localName).toBe(expected.tokenElement);
      expect(corpusText(file).replaceAll('\r', '')).toContain(token.slice(token.indexOf('>')));
      expect(display.map(({ text }) => text)).toEqual(
        expected.displayClaims.map(({ value }) => value),
      );
    },
  );

  test('a service that wants message security gets no password', async () => {
    const { service, requests } = await replying('', {
      mex: corpusText('infocard/wstrust/mex-username-symmetric.xml'),
    });
    await expect((await cardWith({ services: [service] }))()).rejects.toThrow('SymmetricBinding');
    expect(requests).toEqual([]);
  });
});
