/** Apps from files and addresses: an app file, or bare source code in a language that has such files. */
import { APP_NAME, APP_START } from '../../core/app-file/signs.ts';
import { webUrl } from '../../core/urls.ts';
import type { FileRef } from '../../platform/messages/files.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import { appFileIn, openFile } from '../../platform/worker/picked-file.ts';
import type { ScriptSource } from '../app.ts';
import { reviewApp } from '../install.ts';
import type { Language } from '../languages.ts';
import type { AppServices } from './services.ts';

function sourceLanguage(
  { languages }: AppServices,
  fileName: string,
  text: string,
): Language | undefined {
  return Object.values(languages).find((language) => language?.isSource(fileName, text));
}

export function appIn(
  services: AppServices,
  blob: Blob,
  file: FileRef,
): ReturnType<typeof appFileIn> {
  return appFileIn(blob, file, async (text) =>
    (await sourceLanguage(services, file.name, text)?.load())?.readSource(text, file.name),
  );
}

export function appFiles(services: AppServices): FileKind {
  return {
    byContent: (start, fileName) =>
      sourceLanguage(services, fileName, start) !== undefined || APP_START.test(start),
    byName: APP_NAME,
    async preview(file, job) {
      const { name: fileName, url } = file;
      const read = await appIn(services, await openFile(services, url, job), file);
      if (read.manifest.serviceType === 'list') return undefined;
      const source: ScriptSource = webUrl(url) ? { kind: 'web', url } : { kind: 'file', fileName };
      const review = await reviewApp(services, read, source, (one) => services.download(one, job));
      return { kind: 'app', ...review, codePage: read.codePage };
    },
  };
}
