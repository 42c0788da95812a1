/** Runs in a page: puts form fill's page script where a test can call it. */
import { openPort } from '../../src/fill/page/open-port.ts';
import type { FillPort } from '../../src/fill/port.ts';

export interface PortWindow {
  openPort: typeof openPort;
  port: FillPort;
}

Object.assign(window, { openPort });
