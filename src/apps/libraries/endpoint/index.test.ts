import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, expectTypeOf, test } from 'vitest';
import { formOf } from '../../../../demo/servers/http.ts';
import { startPico, type Pico } from '../../../../e2e/support/pico.ts';
import { runRuleset, type Running } from '../../../../e2e/support/rulesets.ts';
import { serve, type Site } from '../../../../demo/servers/serve.ts';
import { between, hasSpec, specText } from '../../../../e2e/support/spec.ts';
import { createEndpoint, type EndpointOptions } from './index.ts';

const declared = (
  options: Pick<EndpointOptions<never, never>, 'url' | 'ruleset' | 'channel' | 'seconds'>,
) =>
  createEndpoint({
    ...options,
    domain: 'test_endpoint',
    events: {
      echo: true,
      echo_hello(parameters: { message: string }) {
        parameters.message = `Hello ${parameters.message}`;
      },
      write_entity_var: ({ text }: { text: string }) => ({ message: text }),
      read_entity_var: true,
      several: true,
    },
    directives: {
      say: ({ message }: { message: string }) => message,
      count: ({ n }: { n: number }) => Promise.resolve(n),
    },
  });

describe('at a real pico-engine', () => {
  const ruleset = (rid: string, rules: string) => `ruleset ${rid} {
    meta { shares kept }  global { kept = function(before) { before + ent:message } }  ${rules} }`;
  let pico: Pico;
  beforeAll(async () => {
    pico = await startPico([
      ruleset(
        'live',
        `rule echo { select when test_endpoint echo or test_endpoint echo_hello
           send_directive("say", {"message": event:attr("message")}) }
         rule write { select when test_endpoint write_entity_var  always { ent:message := event:attr("message") } }
         rule read { select when test_endpoint read_entity_var  send_directive("say", {"message": ent:message}) }
         rule several { select when test_endpoint several
           every { send_directive("count", {"n": 1}); send_directive("constructor"); send_directive("say", {"message": "two"}); } }`,
      ),
      ruleset(
        'trial',
        'rule echo { select when test_endpoint echo  send_directive("say", {"message": "DEVELOPMENT"}) }',
      ),
    ]);
  }, 60_000);
  afterAll(() => pico.close());

  test('events, hooks, results in order, versions and queries', async () => {
    const endpoint = declared({ ...pico, ruleset: { production: 'live', development: 'trial' } });
    expect(await endpoint.signal('echo', { message: 'Zoë & "☺"' })).toEqual(['Zoë & "☺"']);
    expect(await endpoint.events.echo_hello({ message: 'World' })).toEqual(['Hello World']);
    const results = await endpoint.signal('several');
    expectTypeOf(results).toEqualTypeOf<(string | number)[]>();
    expect(results).toEqual([1, 'two']);
    await endpoint.signal('write_entity_var', { text: 'kept' });
    expect(await endpoint.signal('read_entity_var')).toEqual(['kept']);
    expect(await endpoint.query('kept', { before: 'is ' })).toBe('is kept');
    expect(await endpoint.with({ environment: 'development' }).signal('echo')).toEqual([
      'DEVELOPMENT',
    ]);
  });

  test('a wrong channel or query is refused, in the engine’s words', async () => {
    const wrong = declared({ url: pico.url, channel: 'none', ruleset: 'live' });
    await expect(wrong.signal('echo')).rejects.toMatchObject({ code: 'refused' });
    await expect(declared({ ...pico, ruleset: 'live' }).query('secret')).rejects.toThrow(
      /refused: .*secret/,
    );
  });
});

describe.skipIf(!hasSpec)(
  'the classic API, in front of the manual’s rulesets in Cardcase’s engine',
  () => {
    let site: Site;
    beforeAll(async () => {
      const text = specText('event-endpoint.txt');
      const development = between(text, 'ruleset a18x30', 'Session Management');
      const sources: Record<string, string> = {
        a18x26: between(text, 'ruleset a18x26', 'The other test'),
        'a18x30.dev': development,
        a18x30: development.replace('DEVELOPMENT', 'PRODUCTION'),
      };
      const running = new Map<string, Running>();
      site = await serve(() => async (request, response) => {
        const [, , , domain, type, rid = ''] = (request.url ?? '').split('/');
        const form = await formOf(request);
        const version = form[`${rid}:kynetx_app_version`] === 'dev' ? `${rid}.dev` : rid;
        const session = request.headers.cookie?.split('=')[1] ?? randomBytes(16).toString('hex');
        const app = running.get(session + version) ?? runRuleset(sources[version] ?? '');
        running.set(session + version, app);
        const { directives } = await app.raise([domain, type].join(':'), form);
        response.setHeader('set-cookie', [
          'other=1; expires=Wed, 01 Jan 2031 00:00:00 GMT',
          `SESSION_ID=${session}; path=/`,
        ]);
        response.end(`// KNS a date\n${JSON.stringify({ directives })}`);
      });
    });
    afterAll(() => site.close());

    test('gives the printed results', async () => {
      const endpoint = declared({ url: site.origin, ruleset: 'a18x26' });
      const given = { message: 'World' };
      expect(await endpoint.signal('echo', { message: 'Hello World' })).toEqual(['Hello World']);
      expect([await endpoint.events.echo_hello(given), given]).toEqual([
        ['Hello World'],
        { message: 'World' },
      ]);
      endpoint.ruleset = 'a18x30';
      expect(await endpoint.signal('echo')).toEqual(['PRODUCTION']);
      endpoint.environment = 'development';
      expect(await endpoint.signal('echo')).toEqual(['DEVELOPMENT']);
    });

    test('the session is kept, set or turned off', async () => {
      const endpoint = declared({ url: site.origin, ruleset: 'a18x26' });
      const read = (settings: object) => endpoint.with(settings).signal('read_entity_var');
      const [, kept] = await Promise.all([
        endpoint.signal('write_entity_var', { text: 'Testing 123' }),
        endpoint.signal('read_entity_var'),
      ]);
      const { session } = endpoint;
      expect([kept, await read({ session })]).toEqual([['Testing 123'], ['Testing 123']]);
      expect([await read({}), await read({ session, useSession: false })]).toEqual([
        [null],
        [null],
      ]);
    });
  },
);

test.each([
  [500, 'Oops', 'refused', 'status 500'],
  [200, '{"error": "No such channel"}', 'refused', 'No such channel'],
  [200, '<html>', 'malformed', 'not JSON'],
  [200, '{"directives": [1]}', 'malformed', 'no list of directives'],
  [0, '', 'network', 'could not be reached'],
])('status %i with %s is an error', async (status, body, code, words) => {
  const site = await serve(
    () => (_, response) => (status ? response.writeHead(status).end(body) : response.destroy()),
  );
  const signalling = declared({ url: site.origin, ruleset: 'a' }).signal('echo');
  await expect(signalling).rejects.toMatchObject({ name: 'EndpointError', code });
  await expect(signalling).rejects.toThrow(words);
  site.close();
});

test('plain Node imports cardcase/endpoint', () => {
  const script = 'console.log(Object.keys(await import("cardcase/endpoint")).sort().join())';
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script]);
  expect(String(printed).trim()).toBe('EndpointError,createEndpoint');
});
