import type { Importer } from './importer.ts';

/** Previews a file of `public/apps/` as if the user had picked it. */
export async function openExample(importer: Importer, file: string, name = file): Promise<void> {
  const response = await fetch(`/apps/${file}`);
  importer.open(new File([await response.blob()], name));
}
