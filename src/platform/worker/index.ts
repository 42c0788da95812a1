/** What the platform adds to the worker. */
import { fileMessages } from '../messages/files.ts';
import { installedMessages } from '../messages/installed.ts';
import { slipMessages } from '../messages/slips.ts';
import { vaultMessages } from '../messages/vault.ts';
import { welcomeMessages } from '../messages/welcome.ts';
import { checkLock, LOCK_ALARM } from './auto-lock.ts';
import type { Bin } from './deleted.ts';
import type { FileKind } from './file-handlers.ts';
import { routesTo, type Gate, type Routes } from './gate.ts';
import { installedHandlers, type InstalledKind } from './installed-handlers.ts';
import { identify, type BrowserSender } from './sender.ts';
import type { Services } from './services.ts';
import { slipHandlers } from './slip-handlers.ts';
import { vaultHandlers } from './vault-handlers.ts';
import { welcomeHandlers, welcomeOnce } from './welcome-handlers.ts';
import browser from 'webextension-polyfill';

export interface PlatformTables {
  installed: InstalledKind[];
  bin: Bin;
  /** Their readers are large, so they are loaded with the first file. */
  fileKinds: () => Promise<FileKind[]>;
}

export function platformRoutes(
  services: Services,
  { installed, bin, fileKinds }: PlatformTables,
): Routes {
  return {
    ...routesTo(vaultMessages, () => vaultHandlers(services)),
    ...routesTo(installedMessages, () => installedHandlers(services, installed)),
    ...routesTo(slipMessages, () => slipHandlers(services, bin)),
    ...routesTo(welcomeMessages, () => welcomeHandlers(services)),
    ...routesTo(fileMessages, async () =>
      (await import('./file-handlers.ts')).fileHandlers(services, await fileKinds()),
    ),
  };
}

export function listenForPlatform(started: Promise<Services>, gate: Gate): void {
  const self = { id: browser.runtime.id, origin: location.origin };
  browser.runtime.onMessage.addListener((message: unknown, sender: BrowserSender) =>
    gate(message, identify(sender, self)),
  );
  browser.runtime.onInstalled.addListener(() => void started.then(welcomeOnce));
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === LOCK_ALARM) void started.then(checkLock);
  });
}
