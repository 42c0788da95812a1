import { remembered } from '../text.ts';

export type Color = [red: number, green: number, blue: number, alpha: number];

/** Each part from 0 to 1. It is painted and read back, since a computed colour can be in any notation. */
export const colorOf = remembered((css): Color => {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!canvas) return [0, 0, 0, 1];
  canvas.fillStyle = css;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data].map((part) => part / 255) as Color;
});

/** How much `front` shows on `back`, from 0 to 1. */
export function contrast([red, green, blue, alpha]: Color, back: Color): number {
  const differences = [red - back[0], green - back[1], blue - back[2]];
  return alpha * Math.max(...differences.map(Math.abs));
}
