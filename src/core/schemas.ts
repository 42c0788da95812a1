/** The shape of values that many stored things have. */
import { webUrl } from './urls.ts';
import * as v from 'valibot';

export const timeSchema = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));

export const addressSchema = v.pipe(
  v.string(),
  v.check((text) => webUrl(text) !== undefined),
);
