import { CardcaseError } from '../../../core/errors.ts';
import { checkSize, limits } from '../../../core/limits.ts';

const [WIDTH, HEIGHT] = [476, 300];

/** Crops a picture to a card. Drawing it anew also drops its metadata, such as where it was taken. */
export async function toCardImage(file: File): Promise<string> {
  checkSize('A picture', file.size, limits.pictureBytes);
  const picture = await createImageBitmap(file).catch(() => {
    throw new CardcaseError('bad-file', `${file.name} is not a PNG, JPEG, GIF or WebP picture.`);
  });
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const scale = Math.max(WIDTH / picture.width, HEIGHT / picture.height);
  const [width, height] = [picture.width * scale, picture.height * scale];
  const context = canvas.getContext('2d');
  if (context) context.fillStyle = '#fff';
  context?.fillRect(0, 0, WIDTH, HEIGHT);
  context?.drawImage(picture, (WIDTH - width) / 2, (HEIGHT - height) / 2, width, height);
  // Not WebP, which a .crds file cannot hold.
  return canvas.toDataURL('image/jpeg', 0.8);
}
