import { pageActions } from '../catalog.ts';
import type { Context } from './context.ts';
import { optionsIn, request } from './modules/http.ts';
import { callModule } from './modules/index.ts';
import { isNull, toMap, toText, type KrlMap } from './values.ts';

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

export function act(context: Context, name: string, args: unknown[], options: KrlMap): unknown {
  const { platform, outcome, rule, markup } = context;
  const direct = (directive: string, given: KrlMap): void => {
    const meta = { rid: platform.rid, rule_name: rule };
    outcome.directives.push({ name: directive, options: given, meta });
  };
  const [module = '', member] = name.split(':');

  if (name === 'noop') return null;
  if (name === 'send_directive') return direct(toText(args[0]), { ...toMap(args[1]), ...options });
  if (name === 'send_raw') {
    direct('raw', { type: toText(args[0]), ...options });
    return platform.page?.act(name, { rule, args, options, html: markup.html });
  }
  const pageAction = pageActions.find((one) => one === name);
  if (pageAction) {
    if (platform.page)
      return platform.page.act(pageAction, { rule, args, options, html: markup.html });
    return outcome.skipped.push(name);
  }
  if (member === undefined) throw new TypeError(`Cardcase lacks the action ${name}.`);
  if (module === 'http') return send(context, member, args, options);
  return callModule(context, module, member, args.length > 0 ? args : [options]);
}
