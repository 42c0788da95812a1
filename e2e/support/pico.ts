/** A real pico-engine, in a process of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Pico {
  url: string;
  channel: string;
  close: () => Promise<void>;
}

/** The engine would listen on every interface, with its admin routes open. */
const START = `
const { Server } = require('node:net');
const { listen } = Server.prototype;
Server.prototype.listen = function (_port, listening) {
  globalThis.server = this;
  return listen.call(this, 0, '127.0.0.1', listening);
};
process.on('disconnect', () => process.exit());
require('pico-engine')({ home: process.argv[1], host: 'http://127.0.0.1', modules: {} })
  .then(() => process.send(server.address().port));`;

async function ask(url: string, body?: object): Promise<Record<string, string>> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(
    url,
    body && { method: 'POST', headers, body: JSON.stringify(body) },
  );
  if (!response.ok) throw new Error(`pico-engine refused: ${await response.text()}`);
  return (await response.json()) as Record<string, string>;
}

/** `rulesets` are in the engine's own dialect, and are installed in its root pico. */
export async function startPico(rulesets: string[]): Promise<Pico> {
  const home = await mkdtemp(join(tmpdir(), 'cardcase-pico-'));
  const engine = spawn(process.execPath, ['-e', START, home], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const ended = once(engine, 'exit');
  const [port] = (await Promise.race([
    once(engine, 'message'),
    ended.then(() => Promise.reject(new Error('pico-engine did not start.'))),
  ])) as [number];
  const url = `http://127.0.0.1:${port}`;
  const { eci: channel = '' } = await ask(`${url}/api/root-eci`);
  for (const src of rulesets) {
    const { rid } = await ask(`${url}/api/ruleset/register`, { src });
    await ask(`${url}/sky/event/${channel}/1/wrangler/install_rulesets_requested`, { rids: rid });
  }
  return {
    url,
    channel,
    async close() {
      engine.kill();
      await ended;
      await rm(home, { recursive: true, force: true });
    },
  };
}
