/** A card's face from its issuer's metadata. Pictures are stored, so that showing it tells nobody. */
import { toBase64 } from '../core/bytes.ts';
import { cardColors, contrast, plainColor } from '../core/colors.ts';
import { download, type Fetch } from '../core/download.ts';
import { limits } from '../core/limits.ts';
import { secureUrl } from '../core/remote.ts';
import { cleanText } from '../core/text.ts';
import { excerpt } from '../core/words.ts';
import {
  inLanguage,
  type Configuration,
  type Display,
  type IssuerMetadata,
} from './format/issuer-metadata.ts';
import { isCardImage, isLogo } from '../cards/draft.ts';
import type { OpenIdCard } from './card.ts';

export type Look = Pick<OpenIdCard, 'name' | 'issuerName' | 'color' | 'textColor' | 'labels'>;

const READABLE = 4.5;
const PICTURE_WIDTH = 476;

function displayOf(
  configuration: Configuration,
  languages: readonly string[],
): Display | undefined {
  return inLanguage((configuration.credential_metadata ?? configuration).display, languages);
}

function tidy(text = ''): string {
  return excerpt(cleanText(text), limits.nameChars);
}

export function lookOf(
  metadata: IssuerMetadata,
  id: string,
  configuration: Configuration,
  languages: readonly string[],
): Look {
  const display = displayOf(configuration, languages);
  const color = plainColor(display?.background_color) ?? cardColors.Slate;
  const textColors = [plainColor(display?.text_color), '#ffffff', '#000000'];
  return {
    name: tidy(display?.name) || tidy(id),
    issuerName:
      tidy(inLanguage(metadata.display, languages)?.name) ||
      new URL(metadata.credential_issuer).host,
    color,
    textColor: textColors.find((one) => one && contrast(one, color) >= READABLE),
    labels: ((configuration.credential_metadata ?? configuration).claims ?? []).flatMap(
      ({ path, display: names }) => {
        const label = tidy(inLanguage(names, languages)?.name);
        return label ? { path, label } : [];
      },
    ),
  };
}

async function toDataUrl(picture: Blob): Promise<string> {
  return `data:${picture.type.replace(/;.*/, '')};base64,${toBase64(new Uint8Array(await picture.arrayBuffer()))}`;
}

async function shrunk(picture: Blob): Promise<Blob> {
  const bitmap = await createImageBitmap(picture, { resizeWidth: PICTURE_WIDTH });
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
  return canvas.convertToBlob({ type: 'image/webp', quality: 0.75 });
}

/** A picture that cannot be had costs the card nothing but the picture. */
async function stored(
  fetch: Fetch,
  uri: string | undefined,
  fits: (url: string) => boolean,
): Promise<string | undefined> {
  if (uri === undefined) return undefined;
  try {
    const picture = await download(
      fetch,
      uri.startsWith('data:') ? uri : secureUrl(uri, 'A picture').href,
    );
    const whole = await toDataUrl(picture);
    return [fits(whole) ? whole : await toDataUrl(await shrunk(picture))].find(fits);
  } catch {
    return undefined;
  }
}

export async function picturesOf(
  fetch: Fetch,
  metadata: IssuerMetadata,
  configuration: Configuration,
  languages: readonly string[],
): Promise<Pick<OpenIdCard, 'logo' | 'image'>> {
  const display = displayOf(configuration, languages);
  const [logo, image] = await Promise.all([
    stored(fetch, (display?.logo ?? inLanguage(metadata.display, languages)?.logo)?.uri, isLogo),
    stored(fetch, display?.background_image?.uri, isCardImage),
  ]);
  return { logo, image };
}
