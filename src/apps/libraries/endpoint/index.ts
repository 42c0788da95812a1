/** `cardcase/endpoint`: raises events at a KRL engine, and hands its directives to your functions. */
import type { Fetch } from '../../../core/download.ts';
import { limits } from '../../../core/limits.ts';
import { createQueue } from '../../../core/queue.ts';
import { webUrl } from '../../../core/urls.ts';
import {
  asForm,
  asJson,
  directivesIn,
  EndpointError,
  post,
  type Attributes,
  type Directive,
} from './wire.ts';

export { EndpointError, type Attributes, type Directive };

export type Environment = 'production' | 'development';

/** One name, or one for each environment. */
export type Versioned = string | Record<Environment, string>;

/** `true` sends the parameters as they are. A function changes its copy of them, or gives others. */
export type EventHook = true | ((parameters: never) => unknown);

export type DirectiveHandler = (options: never, directive: Directive) => unknown;

/** What can be changed on an endpoint between its events. */
export interface Settings {
  /** At a pico-engine, only this ruleset's directives are handled. */
  ruleset: Versioned;
  environment: Environment;
  /** The classic API's session, to which entity variables belong. */
  session: string | undefined;
  useSession: boolean;
}

export interface EndpointOptions<Events, Directives> extends Partial<Settings> {
  /** The engine's address. */
  url: string;
  ruleset: Versioned;
  domain: string;
  /** A pico's channel. With one it speaks pico-engine's API, and without one the classic API. */
  channel?: Versioned;
  events: Events;
  directives?: Directives;
  /** How long to wait for a reply: 15 by default. */
  seconds?: number;
  fetch?: Fetch;
}

type ParametersOf<Hook> = Hook extends (parameters: infer Given) => unknown ? Given : Attributes;

type ResultOf<Directives> = {
  [Name in keyof Directives]: Directives[Name] extends (...given: never) => infer Result
    ? Awaited<Result>
    : never;
}[keyof Directives];

export interface Endpoint<Events, Result> extends Settings {
  /** Gives the handlers' results, in the order of the directives. One without a handler is ignored. */
  signal: <Name extends keyof Events & string>(
    event: Name,
    parameters?: ParametersOf<Events[Name]>,
  ) => Promise<Result[]>;
  /** `signal`, by the event's name. */
  events: {
    [Name in keyof Events]: (parameters?: ParametersOf<Events[Name]>) => Promise<Result[]>;
  };
  /** Calls a function that the ruleset shares. Only pico-engine has these. */
  query: (name: string, args?: Attributes) => Promise<unknown>;
  /** Another endpoint like this one, with a session of its own. */
  with: (settings: Partial<Settings>) => Endpoint<Events, Result>;
}

function refuse(message: string): never {
  throw new EndpointError('bad-request', message);
}

export function createEndpoint<
  Events extends Record<string, EventHook>,
  Directives extends Record<string, DirectiveHandler> = Record<string, never>,
>(options: EndpointOptions<Events, Directives>): Endpoint<Events, ResultOf<Directives>> {
  type Made = Endpoint<Events, ResultOf<Directives>>;
  const {
    domain,
    channel,
    events,
    ruleset,
    environment = 'production',
    session,
    useSession = true,
  } = options;
  const { seconds = limits.replySeconds, fetch = globalThis.fetch } = options;
  const url = webUrl(options.url) ?? refuse('url must be an http or https address.');
  const handlers = new Map<string, DirectiveHandler>(Object.entries(options.directives ?? {}));
  const engine = { url, fetch, seconds };
  const inTurn = createQueue();
  const current = (name: Versioned): string =>
    typeof name === 'string' ? name : name[endpoint.environment];

  async function atPico(eci: string, type: string, attributes: Attributes): Promise<Directive[]> {
    const [rid, eid] = [current(endpoint.ruleset), Math.random().toString(36).slice(2)];
    const { value } = await post(
      engine,
      asJson(['sky', 'event', eci, eid, domain, type], attributes),
    );
    // Every ruleset in the pico hears the event.
    return directivesIn(value, url).filter(({ meta }) => (meta.rid ?? rid) === rid);
  }

  function atClassic(type: string, attributes: Attributes): Promise<Directive[]> {
    const { useSession: keeps, environment: wanted } = endpoint;
    const rid = current(endpoint.ruleset);
    const all = {
      ...attributes,
      ...(wanted === 'development' && { [`${rid}:kynetx_app_version`]: 'dev' }),
    };
    async function send(): Promise<Directive[]> {
      const sent = endpoint.session;
      const reply = await post(
        engine,
        asForm(['blue', 'event', domain, type, rid], all, keeps ? sent : undefined),
      );
      if (keeps && endpoint.session === sent) endpoint.session = reply.session ?? sent;
      return directivesIn(reply.value, url);
    }
    // In turn, or two first events would each start a session.
    return keeps ? inTurn(send) : send();
  }

  async function signal(type: string, parameters: unknown = {}): Promise<ResultOf<Directives>[]> {
    const hook = Object.hasOwn(events, type)
      ? events[type]
      : refuse(`No event “${type}” is declared.`);
    const copy = { ...(parameters as Attributes) };
    const changed = typeof hook === 'function' ? hook(copy as never) : undefined;
    const attributes = typeof changed === 'object' && changed ? (changed as Attributes) : copy;
    const directives = await (channel
      ? atPico(current(channel), type, attributes)
      : atClassic(type, attributes));
    const results: unknown[] = [];
    for (const directive of directives) {
      const handle = handlers.get(directive.name);
      // A handler's type says which options it expects. Nothing can check that here.
      if (handle) results.push(await handle(directive.options as never, directive));
    }
    return results as ResultOf<Directives>[];
  }

  const endpoint: Made = {
    ...{ ruleset, environment, session, useSession, signal },
    events: Object.fromEntries(
      Object.keys(events).map((name) => [name, (parameters: unknown) => signal(name, parameters)]),
    ) as Made['events'],
    async query(name, args = {}) {
      const eci = current(channel ?? refuse('A query needs the channel of a pico.'));
      return (
        await post(engine, asJson(['sky', 'cloud', eci, current(endpoint.ruleset), name], args))
      ).value;
    },
    with: (settings) =>
      createEndpoint({
        ...options,
        ruleset: endpoint.ruleset,
        environment: endpoint.environment,
        useSession: endpoint.useSession,
        session: undefined,
        ...settings,
      }),
  };
  return endpoint;
}
