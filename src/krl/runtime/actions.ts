import { pageActions } from '../catalog.ts';
import type { Context } from './context.ts';
import { optionsIn, request } from './modules/http.ts';
import { callModule } from './modules/index.ts';
import { isNull, toMap, toText, type KrlMap } from '../../apps/libraries/values.ts';

/** What `defaction` gives. */
export class DefinedAction {
  constructor(readonly run: (args: unknown[], options: KrlMap) => unknown) {}
}

async function send(
  context: Context,
  method: string,
  args: unknown[],
  options: KrlMap,
): Promise<KrlMap> {
  const [address, ...rest] = args;
  const reply = await request(context.platform, method, address, {
    ...optionsIn(rest),
    ...options,
  });
  if (isNull(options.autoraise)) return reply;
  const attributes = { ...reply, label: toText(options.autoraise) };
  context.raised.push({ domain: 'http', type: method, attributes });
  return attributes;
}

/** The rule does not wait for the user. Once they have agreed, the page's rules run afresh. */
function authorize(context: Context, module: string, what: unknown, options: KrlMap): null {
  const { platform, outcome } = context;
  const { page } = platform;
  if (!page) outcome.skipped.push(`${module}:authorize`);
  else {
    const asking = callModule(context, module, 'authorize', [what, options]) as Promise<boolean>;
    void asking.then((agreed) => agreed && page.restart());
  }
  return null;
}

export function act(context: Context, name: string, args: unknown[], options: KrlMap): unknown {
  const { platform, outcome, rule, markup } = context;
  const [module = '', member] = name.split(':');
  if (module === 'http' && member) return send(context, member, args, options);
  if (member === 'authorize') return authorize(context, module, args[0], options);
  if (member) return callModule(context, module, member, args.length > 0 ? args : [options]);

  const direct = (directive: string, given: KrlMap): void => {
    const meta = { rid: platform.rid, rule_name: rule };
    outcome.directives.push({ name: directive, options: given, meta });
  };
  const given = { rule, args, options, html: markup.html };
  const pageAction = pageActions.find((one) => one === name);
  if (pageAction) {
    if (platform.page) platform.page.act(pageAction, given);
    else outcome.skipped.push(name);
  } else if (name === 'send_directive') {
    direct(toText(args[0]), { ...toMap(args[1]), ...options });
  } else if (name === 'send_raw') {
    direct('raw', { type: toText(args[0]), ...options });
    platform.page?.act(name, given);
  } else if (name !== 'noop') {
    throw new TypeError(`Cardcase lacks the action ${name}.`);
  }
  return null;
}
