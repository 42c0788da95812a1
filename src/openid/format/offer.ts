/** A credential offer (OpenID4VCI), as a link or as its JSON. */
import * as v from 'valibot';
import type { Fetch } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import { askServer, jsonObjectIn, secureUrl } from '../../core/remote.ts';
import { lenient, shaped } from '../../core/shape.ts';

export const PRE_AUTHORIZED = 'urn:ietf:params:oauth:grant-type:pre-authorized_code';

const text = v.pipe(v.string(), v.nonEmpty());
const server = v.optional(text);

const offerSchema = v.object({
  credential_issuer: text,
  credential_configuration_ids: v.pipe(v.array(text), v.nonEmpty(), v.maxLength(20)),
  grants: v.optional(
    v.object({
      authorization_code: v.optional(
        v.object({ issuer_state: v.optional(text), authorization_server: server }),
      ),
      [PRE_AUTHORIZED]: v.optional(
        v.object({
          'pre-authorized_code': text,
          // Even an empty one means that a code is needed.
          tx_code: v.nullish(
            v.object({
              input_mode: lenient(v.string()),
              length: lenient(v.number()),
              description: lenient(v.string()),
            }),
          ),
          authorization_server: server,
        }),
      ),
    }),
    {},
  ),
});

export type Offer = v.InferOutput<typeof offerSchema>;

export function readOffer(value: unknown): Offer {
  const offer = shaped(offerSchema, value, 'The offer');
  secureUrl(offer.credential_issuer, 'The issuer');
  return offer;
}

/** An offer by reference may be good for one fetch only, so the caller keeps what this gives. */
export async function resolveOffer(fetch: Fetch, pasted: string): Promise<Offer> {
  const inline = jsonObjectIn(pasted);
  if (inline) return readOffer(inline);
  // A link from an email is often broken over lines.
  const parameters = new URLSearchParams(
    /\?([^]*)/.exec(pasted.trim())?.[1]?.replace(/\s*[\r\n]\s*/g, ''),
  );
  const [value, reference] = [
    parameters.get('credential_offer'),
    parameters.get('credential_offer_uri'),
  ];
  if (value) return readOffer(jsonObjectIn(value));
  if (!reference) {
    throw new CardcaseError(
      'bad-request',
      'This is not an offer of a card. One starts with openid-credential-offer:',
    );
  }
  const { host } = secureUrl(reference, 'The offer');
  const reply = await askServer(fetch, reference, {
    redirect: 'follow',
    headers: { accept: 'application/json' },
  });
  if (reply.ok) return readOffer(jsonObjectIn(reply.text));
  const cause =
    reply.status < 500 ? 'The offer has expired or has been used' : 'The issuer is not working';
  throw new CardcaseError('network', `${cause}: ${host} answered with status ${reply.status}.`);
}
