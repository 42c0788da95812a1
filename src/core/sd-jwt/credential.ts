/** SD-JWT VC: an SD-JWT with a type, an issuer, a lifetime, and perhaps a holder's key and a status. */
import * as v from 'valibot';
import { shaped } from '../shape.ts';
import { invalid, readSdJwt, type SdJwt } from './sd-jwt.ts';

export const SD_JWT_FORMATS = ['dc+sd-jwt', 'vc+sd-jwt'];

const NEVER_SELECTIVE = ['iss', 'nbf', 'exp', 'cnf', 'vct', 'vct#integrity', 'status'];

const seconds = v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e12)));

const registeredSchema = v.object({
  vct: v.pipe(v.string(), v.nonEmpty()),
  iss: v.optional(v.string()),
  iat: seconds,
  nbf: seconds,
  exp: seconds,
  cnf: v.optional(v.object({ jwk: v.looseObject({ kty: v.string() }) })),
  status: v.optional(
    v.object({
      status_list: v.optional(
        v.object({ idx: v.pipe(v.number(), v.integer(), v.minValue(0)), uri: v.string() }),
      ),
    }),
  ),
});

export type Credential = SdJwt & v.InferOutput<typeof registeredSchema>;

export async function readCredential(token: string): Promise<Credential> {
  const sdJwt = await readSdJwt(token);
  if (!SD_JWT_FORMATS.includes(sdJwt.header.typ ?? '')) invalid('its typ is not dc+sd-jwt');
  const hidden = sdJwt.disclosures.find(({ path: [name] }) =>
    NEVER_SELECTIVE.includes(String(name)),
  );
  if (hidden) invalid(`its ${hidden.path.join('.')} could be withheld`);
  return { ...sdJwt, ...shaped(registeredSchema, sdJwt.claims, 'The credential') };
}
