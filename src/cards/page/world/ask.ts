import type { Released } from '../../release.ts';
import { QUESTION, type Answer, type Question } from '../page-channel.ts';
import { line } from './line.ts';
import {
  bare,
  construct,
  CustomEvent,
  defineProperty,
  dispatch,
  DOMException,
  getOwnPropertyDescriptor,
  listen,
  methodOf,
  parse,
  Promise,
  shifted,
  stringify,
  TypeError,
} from './natives.ts';
import { later } from './unseen.ts';

type Reject = (error: unknown) => void;

const detailOf = shifted(
  methodOf(getOwnPropertyDescriptor(CustomEvent.prototype, 'detail') as object, 'get'),
);
const arrays = Array.prototype;
const objects = Object.prototype;
let calls = 0;

export function post(type: string, detail: unknown): void {
  dispatch(line, new CustomEvent(type, bare({ detail: stringify(detail) })));
}

/** Runs `act`, which queues a microtask, between two that set the prototype's `toJSON` aside and put it back. */
function withoutToJson(prototype: object, act: () => void): void {
  const added = getOwnPropertyDescriptor(prototype, 'toJSON');
  const define = (as: object): unknown =>
    added && later(defineProperty, null, [prototype, 'toJSON', bare(as)]);
  define({ value: undefined });
  act();
  define(added ?? {});
}

/** Old libraries give every array a `toJSON` that turns it into a string. */
export function toJson(value: unknown, done: (json?: string) => void, failed: Reject): void {
  const write = (): void => later(stringify, null, [value], done, failed);
  withoutToJson(arrays, () => withoutToJson(objects, write));
}

/** Gives the call's number. `done` gets nothing if it is the browser's turn. */
export function ask(
  json: string | undefined,
  by: string,
  done: (released?: Released) => void,
  reject: Reject,
): number {
  const call = ++calls;
  listen(line, call, (event: Event) => {
    const { released, message, isMalformed } = bare(parse(detailOf(event) as string) as Answer);
    const error = isMalformed
      ? [TypeError, [message]]
      : [DOMException, [message, 'NotAllowedError']];
    if (message) later(construct, null, error, reject);
    else done(released);
  });
  post(QUESTION, bare<Question>({ call, json, by }));
  return call;
}

export function request(options: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const done = (released?: Released): void => later(resolve, null, [released]);
    toJson(options, (json) => ask(json, 'api', done, reject), reject);
  });
}
