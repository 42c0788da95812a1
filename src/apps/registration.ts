/**
 * What the browser is told to inject for an app: up to two user scripts, both in the app's own world.
 *
 * The first has the code, and goes only to addresses that are sure to match. The browser cannot
 * tell where in an address a glob matched, and knows nothing of soft navigation, so a tiny scout goes
 * to pages that may match, and has the worker send the code if they do.
 */
import { hostPartOf, patternOf, type MatchPattern } from '../core/app-sites.ts';
import { sha256 } from '../core/bytes.ts';
import { getsDatasetsFirst, type ScriptApp } from './app.ts';
import type { Boot, Whereabouts } from './boot.ts';
import type { Runnable } from './runnable.ts';

export interface ScriptText {
  code: string;
}

/** The built code that goes ahead of each call. As text, since a page gets any one file only once. */
export interface Runtime {
  app: string;
  scout: string;
}

/** An app's code, with the text of each part of the runtime that it uses. */
export interface Loaded extends Runnable {
  partScripts: string[];
}

export interface Pages {
  matches?: string[];
  includeGlobs?: string[];
  excludeMatches?: string[];
  excludeGlobs?: string[];
}

export interface UserScript extends Pages {
  id: string;
  worldId: string;
  runAt: 'document_start' | 'document_idle';
  js: ScriptText[];
}

/** Its code is evaluated from a string, and it has no network but the worker's. */
export const WORLD_POLICY =
  "default-src 'none'; script-src 'unsafe-eval'; style-src 'unsafe-inline'; img-src * data: blob:";

/** Every origin, and a path that no page has. */
const NO_PAGE = ['*://*/cardcase-matches-no-page'];

/**
 * Chromium kills a page whose user script sends a message, unless some registered script's `matches`
 * cover its origin. It overlooks globs, and a script that was unregistered a moment ago.
 */
export const PLACEHOLDER = { id: 'placeholder', matches: NO_PAGE, js: [{ code: '0' }] };

/** A pattern with a port must name its scheme. */
function patternTexts({ scheme, host, port, path }: MatchPattern): string[] {
  const schemes = port && scheme === '*' ? ['http', 'https'] : [scheme];
  return schemes.map((one) => `${one}://${host}${port && `:${port}`}${path}`);
}

function sorted(sites: string[]): { parts: string[]; patterns: MatchPattern[] } {
  return {
    parts: sites.flatMap((site) => hostPartOf(site) ?? []),
    patterns: sites.filter((site) => hostPartOf(site) === undefined).map(patternOf),
  };
}

/** The browser refuses an empty list. */
function withoutEmpty(pages: Required<Pages>): Pages {
  return Object.fromEntries(Object.entries(pages).filter(([, list]) => list.length > 0));
}

function globs(texts: string[]): string[] {
  return texts.flatMap((text) => [`http://${text}`, `https://${text}`]);
}

function pagesOf(app: ScriptApp): { sure: Pages; possible: Pages } {
  const { parts, patterns } = sorted([...app.sites, ...app.enabledSites]);
  const off = sorted(app.disabledSites);
  const hasPath = ({ path }: MatchPattern): boolean => path !== '/*';
  const afterHost = globs([...parts, ...off.parts].map((part) => `*/*${part}*`));
  return {
    sure: withoutEmpty({
      matches: patterns.flatMap(patternTexts),
      includeGlobs: globs(parts.map((part) => `*${part}*/*`)),
      excludeMatches: off.patterns.flatMap(patternTexts),
      excludeGlobs: [...afterHost, ...globs(off.parts.map((part) => `*${part}*/*`))],
    }),
    possible: withoutEmpty({
      matches: patterns
        .filter((pattern) => hasPath(pattern) || off.patterns.some(hasPath))
        .flatMap((pattern) => patternTexts({ ...pattern, path: '/*' })),
      includeGlobs: afterHost,
      excludeMatches: off.patterns.filter((pattern) => !hasPath(pattern)).flatMap(patternTexts),
      excludeGlobs: [],
    }),
  };
}

function whereaboutsOf({ secret, sites, enabledSites, disabledSites }: ScriptApp): Whereabouts {
  return { secret, sites, enabledSites, disabledSites };
}

/** Through `JSON.parse`, which is faster than a literal and keeps a member named `__proto__`. */
function call(name: string, argument: unknown): ScriptText {
  return { code: `${name}(JSON.parse(${JSON.stringify(JSON.stringify(argument))}))` };
}

/** Starts the app in a page, or brings a running one up to date. It holds no value of any card. */
export function startScript(
  runtime: Runtime,
  app: ScriptApp,
  { program, appJS, partScripts }: Loaded,
): ScriptText[] {
  const boot: Boot = {
    ...whereaboutsOf(app),
    ...program,
    appJS,
    asksFirst: app.cardId !== undefined || getsDatasetsFirst(app),
  };
  return [
    ...[runtime.app, ...partScripts].map((code) => ({ code })),
    call('cardcaseApp.start', boot),
  ];
}

export function scoutScript(runtime: Runtime, app: ScriptApp): ScriptText[] {
  return [{ code: runtime.scout }, call('cardcaseScout', whereaboutsOf(app))];
}

export const STOP_SCRIPT: ScriptText[] = [{ code: 'globalThis.cardcaseApp?.stop?.()' }];
export const REFRESH_SCRIPT: ScriptText[] = [{ code: 'globalThis.cardcaseApp?.refresh?.()' }];

/** Changes whenever the app's scripts would, so that their ids tell whether they are current. */
export async function fingerprintOf(app: ScriptApp): Promise<string> {
  return `${app.id} ${await sha256(JSON.stringify(app))}`;
}

export function userScriptsOf(
  runtime: Runtime,
  app: ScriptApp,
  fingerprint: string,
  code: Loaded,
): UserScript[] {
  const { sure, possible } = pagesOf(app);
  const scripts: UserScript[] = [
    {
      ...sure,
      id: `${fingerprint} app`,
      worldId: app.id,
      runAt: 'document_start',
      js: startScript(runtime, app, code),
    },
    {
      ...possible,
      id: `${fingerprint} scout`,
      worldId: app.id,
      runAt: 'document_idle',
      js: scoutScript(runtime, app),
    },
  ];
  // Globs add to `matches`, which Chromium wants even so.
  return scripts
    .filter(({ matches, includeGlobs }) => matches ?? includeGlobs)
    .map((script) => ({ matches: NO_PAGE, ...script }));
}
