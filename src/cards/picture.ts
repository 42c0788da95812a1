/** Scales pictures for cards. Drawing one anew also drops its metadata, such as where it was taken. */
import { fromBase64, toBase64 } from '../core/bytes.ts';
import { CardcaseError } from '../core/errors.ts';
import { checkSize, limits } from '../core/limits.ts';
import { isCardImage } from './draft.ts';

const [WIDTH, HEIGHT] = [476, 300];

/** The picture covers the canvas. */
async function drawn(picture: ImageBitmap, canvas: OffscreenCanvas): Promise<string> {
  const scale = Math.max(canvas.width / picture.width, canvas.height / picture.height);
  const [width, height] = [picture.width * scale, picture.height * scale];
  const [left, top] = [(canvas.width - width) / 2, (canvas.height - height) / 2];
  const context = canvas.getContext('2d');
  if (context) context.fillStyle = '#fff';
  context?.fillRect(0, 0, canvas.width, canvas.height);
  context?.drawImage(picture, left, top, width, height);
  picture.close();
  // Not WebP, which a .crds file cannot hold.
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.8 });
  return `data:image/jpeg;base64,${toBase64(new Uint8Array(await jpeg.arrayBuffer()))}`;
}

/** Crops a picture to a card. */
export async function toCardImage(file: File): Promise<string> {
  checkSize('A picture', file.size, limits.pictureBytes);
  const picture = await createImageBitmap(file).catch(() => {
    throw new CardcaseError('bad-file', `${file.name} is not a PNG, JPEG, GIF or WebP picture.`);
  });
  return drawn(picture, new OffscreenCanvas(WIDTH, HEIGHT));
}

/** The longer side of a photo that has to be scaled. */
const PHOTO_SIDE = 400;

/**
 * A contact's photo, from and to a `data:` URL. It is not cropped, and stays as it is if it fits,
 * so that a vCard gets it back. Nothing if it is too large and cannot be decoded.
 */
export async function photoAsCardImage(photo: string): Promise<string | undefined> {
  if (isCardImage(photo) && !photo.startsWith('data:image/webp')) return photo;
  try {
    const bytes = fromBase64(photo.slice(photo.indexOf(',') + 1));
    checkSize('A picture', bytes.length, limits.pictureBytes);
    const picture = await createImageBitmap(new Blob([bytes]));
    const scale = Math.min(1, PHOTO_SIDE / Math.max(picture.width, picture.height));
    const side = (length: number): number => Math.ceil(length * scale);
    const image = await drawn(
      picture,
      new OffscreenCanvas(side(picture.width), side(picture.height)),
    );
    return isCardImage(image) ? image : undefined;
  } catch {
    return undefined;
  }
}
