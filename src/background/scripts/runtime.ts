import type { Runtime } from '../../apps/scripts/registration.ts';

let loaded: Promise<Runtime> | undefined;

async function read(name: keyof Runtime): Promise<string> {
  return (await fetch(chrome.runtime.getURL(`src/content/${name}.iife.js`))).text();
}

export function loadRuntime(): Promise<Runtime> {
  loaded ??= Promise.all([read('app'), read('scout')]).then(([app, scout]) => ({ app, scout }));
  return loaded;
}
