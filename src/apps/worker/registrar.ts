/** Keeps the browser's user scripts in step with the database, since an update or restart clears them. */
import browser from 'webextension-polyfill';
import { toFailure } from '../../core/errors.ts';
import { createQueue } from '../../core/queue.ts';
import { isPresent } from '../../core/removal.ts';
import { isOn } from '../../platform/installed.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { ScriptApp } from '../app.ts';
import { fingerprintOf, PLACEHOLDER, userScriptsOf, WORLD_POLICY } from '../registration.ts';
import { writeLog } from './log.ts';
import { updateOpenTabs } from './open-tabs.ts';
import { loadApp, loadRuntime } from './runtime.ts';
import type { AppServices } from './services.ts';

export const ALLOWED_ALARM = 'user-scripts';

const RETRY_MILLISECONDS = 500;
const inTurn = createQueue();
let retry: ReturnType<typeof setTimeout> | undefined;
let wasBlocked: boolean | undefined;

/** Absent while the user does not allow user scripts: the API is then missing, or throws. */
async function registeredIds(
  filter: chrome.userScripts.UserScriptFilter = {},
): Promise<string[] | undefined> {
  try {
    return (await chrome.userScripts.getScripts(filter)).map(({ id }) => id);
  } catch {
    return undefined;
  }
}

/** No event tells of the switch, so it is tried while the worker lives, and then once a minute. */
async function watchSwitch(services: AppServices, blocked: boolean): Promise<void> {
  clearTimeout(retry);
  if (blocked) retry = setTimeout(() => void reconcile(services), RETRY_MILLISECONDS);
  if (blocked === wasBlocked) return;
  const changed = wasBlocked !== undefined;
  wasBlocked = blocked;
  if (blocked) await browser.alarms.create(ALLOWED_ALARM, { periodInMinutes: 1 });
  else await browser.alarms.clear(ALLOWED_ALARM);
  if (changed) announce('status');
}

/**
 * Twice, because Chromium passes on only a change, and a process that started before the extension
 * was loaded has never been told of the stored configuration.
 */
async function configureWorld({ id: worldId }: ScriptApp): Promise<void> {
  for (const csp of [`${WORLD_POLICY};`, WORLD_POLICY]) {
    await chrome.userScripts.configureWorld({ worldId, csp, messaging: true });
  }
}

async function register(services: AppServices, app: ScriptApp, fingerprint: string): Promise<void> {
  const scripts = userScriptsOf(
    await loadRuntime(),
    app,
    fingerprint,
    await loadApp(services, app),
  );
  if (scripts.length === 0) return;
  await configureWorld(app);
  await chrome.userScripts.register(scripts);
}

async function removeWorldsBut(wanted: ScriptApp[]): Promise<void> {
  for (const { worldId } of await chrome.userScripts.getWorldConfigurations()) {
    if (worldId && !wanted.some(({ id }) => id === worldId)) {
      await chrome.userScripts.resetWorldConfiguration(worldId);
    }
  }
}

/** `old` is an app as it was before the change that this follows. Gives whether apps are blocked. */
export function reconcile(services: AppServices, old?: ScriptApp): Promise<boolean> {
  return inTurn(async () => {
    const [all, registered] = await Promise.all([services.scripts.all(), registeredIds()]);
    const wanted = all.filter(isOn);
    await watchSwitch(services, !registered && wanted.length > 0);
    if (!registered) return wanted.length > 0;

    const fingerprints = await Promise.all(wanted.map(fingerprintOf));
    if (wanted.length > 0 && !registered.includes(PLACEHOLDER.id)) {
      await chrome.userScripts.register([PLACEHOLDER]);
    }
    const stale = registered.filter(
      (id) => ![PLACEHOLDER.id, ...fingerprints].some((one) => id.startsWith(one)),
    );
    if (stale.length > 0) await chrome.userScripts.unregister({ ids: stale });
    if (old) await removeWorldsBut(all.filter(isPresent));
    for (const app of all) {
      const fingerprint = fingerprints[wanted.indexOf(app)];
      const missing = fingerprint && !registered.some((id) => id.startsWith(fingerprint));
      try {
        if (missing) await register(services, app, fingerprint);
        if (missing || app.id === old?.id) {
          await updateOpenTabs(services, app, app.id === old?.id ? old : undefined);
        }
      } catch (error) {
        await writeLog(app.id, {
          level: 'error',
          where: 'Cardcase',
          text: toFailure(error).message,
        });
      }
    }
    return false;
  });
}

/** Whether an app is on and cannot run. Cheaper than `reconcile`, which reads every script back. */
export async function isBlocked(services: AppServices): Promise<boolean> {
  const allowed = (await registeredIds({ ids: ['none'] })) !== undefined;
  return allowed && wasBlocked === false ? false : reconcile(services);
}

/** For the tabs that the browser restores as it starts, which may load before the extension does. */
export async function startInRestoredTabs(services: AppServices): Promise<void> {
  if (await reconcile(services)) return;
  for (const app of (await services.scripts.all()).filter(isOn)) {
    await configureWorld(app);
    await updateOpenTabs(services, app);
  }
}
