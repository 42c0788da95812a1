import { expect, test, vi } from 'vitest';
import { allMessages } from '../../../e2e/support/messages.ts';
import { identifyApp } from '../../apps/worker/sender.ts';
import { createGate, type Routes } from './gate.ts';
import { identify, type BrowserSender } from './sender.ts';
import type { ScriptApp } from '../../apps/app.ts';

const messages = await allMessages();
const self = { id: 'own', origin: 'chrome-extension://own' };
const tab = { id: 1, url: 'https://top.example/x' } as BrowserSender['tab'];
const senders = {
  extension: { ...self, tab, frameId: 0 },
  content: { id: 'own', origin: 'https://frame.example', tab, frameId: 3 },
  'another extension': { id: 'other', origin: 'chrome-extension://other', tab, frameId: 0 },
  'no origin': { id: 'own', tab, frameId: 0 },
};

function browserGate(ready: Promise<Routes>) {
  const gate = createGate(ready);
  return (message: unknown, sender: BrowserSender) => gate(message, identify(sender, self));
}

function gateWith(handler: () => unknown = () => 'handled') {
  const handle = vi.fn(handler);
  const routes = Object.fromEntries(
    Object.entries(messages).map(([name, row]) => [
      name,
      { row, handler: () => Promise.resolve(handle) },
    ]),
  );
  return { handle, gate: browserGate(Promise.resolve(routes)) };
}

test('every message is refused from every sender but its own', async () => {
  const { gate } = gateWith();
  for (const [name, { from }] of Object.entries(messages)) {
    for (const [kind, sender] of Object.entries(senders)) {
      const outcome = await gate({ name, payload: {} }, sender);
      expect(!outcome.ok && outcome.code === 'not-allowed', `${name} from ${kind}`).toBe(
        kind !== from,
      );
    }
  }
});

test('a web page can send only these', () => {
  const open = Object.entries(messages).filter(([, { from }]) => from === 'content');
  expect(open.map(([name]) => name).sort()).toEqual([
    'fill.describe',
    'fill.start',
    'marks.choose',
    'marks.menu',
    'marks.undo',
    'notes.askService',
    'notes.extras',
    'notes.lookup',
    'notes.root',
    'request.close',
    'request.open',
    'request.openDigital',
    'request.openFill',
    'request.openForm',
    'request.openLink',
    'request.outcome',
  ]);
});

test.each([
  null,
  'vault.status',
  { name: 'toString', payload: {} },
  { name: 'cards.setRemoved', payload: { id: 1 } },
  { name: 'vault.status', payload: { sender: 'x' } },
])('%j reaches no handler', async (message) => {
  const { gate, handle } = gateWith();
  expect(await gate(message, senders.extension)).toMatchObject({ ok: false });
  expect(handle).not.toHaveBeenCalled();
});

test('a handler learns the origin from the browser', async () => {
  const { gate, handle } = gateWith();
  const outcome = await gate({ name: 'request.close', payload: { ticket: 't' } }, senders.content);
  expect(outcome).toEqual({ ok: true, value: 'handled' });
  expect(handle).toHaveBeenCalledWith(
    { ticket: 't' },
    expect.objectContaining({ origin: 'https://frame.example', topOrigin: 'https://top.example' }),
  );
});

test('a handler that throws, or a failed start, still gets a reply', async () => {
  const message = { name: 'vault.status', payload: {} };
  const { gate } = gateWith(() => Promise.reject(new Error('broken')));
  expect(await gate(message, senders.extension)).toMatchObject({ ok: false, code: 'internal' });
  const full = browserGate(Promise.reject(new DOMException('', 'QuotaExceededError')));
  expect(await full(message, senders.extension)).toMatchObject({ ok: false, code: 'storage-full' });
});

test('an app is known by its secret, only while on, and only in the top frame of its sites', () => {
  const app = {
    secret: 's',
    appEnabled: true,
    sites: ['https://top.example/x*'],
    enabledSites: [],
    disabledSites: [],
  };
  const page = {
    id: 'own',
    origin: 'https://top.example',
    tab,
    frameId: 0,
    url: 'https://top.example/first',
  };
  const known = (change: object, sender: object = {}, message: unknown = { secret: 's' }) =>
    identifyApp({ ...page, ...sender }, message, [
      { ...app, ...change } as unknown as ScriptApp,
    ]) !== undefined;
  expect(known({})).toBe(true);
  expect([
    known({}, {}, { secret: 't' }),
    known({}, {}, null),
    known({ appEnabled: undefined }),
    known({ removedAt: 1 }),
    known({ disabledSites: ['top.example'] }),
    known({}, { frameId: 2 }),
    known({}, { origin: 'null' }),
    known({}, { origin: 'https://other.example', url: 'https://other.example/x' }),
    known({}, { tab: { id: 1, url: 'https://top.example/y' }, url: 'https://top.example/x' }),
  ]).not.toContain(true);
});
