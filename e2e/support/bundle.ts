import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';

/** A script of this folder with all that it imports, to be run in a page. */
export async function bundle(name: string): Promise<string> {
  const entry = fileURLToPath(new URL(name, import.meta.url));
  const [built] = (await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry, formats: ['iife'], name: 'bundled' } },
  })) as Rolldown.RolldownOutput[];
  return built?.output[0].code ?? '';
}
