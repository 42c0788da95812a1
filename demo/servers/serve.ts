import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

export interface Site {
  origin: string;
  close: () => void;
}

/** Serves on loopback, at `port` if it is free and else at any port. */
export async function serve(makeHandler: (origin: string) => Handler, port = 0): Promise<Site> {
  const server = createServer();
  const listen = (at: number): Promise<unknown> =>
    once(server.listen(at, '127.0.0.1'), 'listening');
  await listen(port).catch(() => listen(0));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const handle = makeHandler(origin);
  server.on('request', (request, response) => {
    Promise.resolve()
      .then(() => handle(request, response))
      .catch((error: unknown) => response.writeHead(500).end(String(error)));
  });
  return {
    origin,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
