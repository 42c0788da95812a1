import { when } from '../core/words.ts';
import type { Card } from '../cards/providers.ts';
import { NO_SERVICE, whyClosed } from './about.ts';
import type { InfoCard } from './provider.ts';

type Warning = string | false | undefined;

function onSignature({ signer, source }: InfoCard, now: number): Warning[] {
  if (!signer)
    return [
      source === 'crd' && 'This card is not signed. Import it only if you trust where you got it.',
    ];
  const { notBefore = 0, notAfter = Infinity } = signer.certificate ?? {};
  return [
    now > notAfter && `The signer’s certificate expired on ${when(notAfter)}.`,
    now < notBefore && 'The signer’s certificate is not valid yet.',
    signer.keyBits < 2048 && `The signer’s key is weak (${signer.keyBits} bits).`,
  ];
}

function onServices({ terms }: InfoCard): Warning[] {
  const reasons = terms.services.map(whyClosed);
  if (reasons.length === 0) return [NO_SERVICE];
  return reasons.every(Boolean) ? [...new Set(reasons)] : [];
}

function onReplacing({ terms, signer, source }: InfoCard, old: InfoCard): Warning[] {
  if (old.terms.version > terms.version)
    return [`You have a newer version of this card (${old.terms.version}), which stays.`];
  const known = old.terms.services.map(({ address }) => address);
  return [
    source === 'crd' &&
      old.signer &&
      old.signer.keyHash !== signer?.keyHash &&
      'The card that this replaces was signed with another key.',
    terms.services.some(({ address }) => !known.includes(address)) &&
      'This version sends your password or card to a new address.',
  ];
}

/** What to know before importing `card`. `old` is the one with its id, if that is here. */
export function warningsOn(card: Card, old: Card | undefined, now: number): string[] {
  const warnings: Warning[] = [
    (card.expiresAt ?? Infinity) <= now && 'This card has expired, so no site will get it.',
  ];
  if (card.kind === 'infocard') {
    warnings.push(...onSignature(card, now), ...onServices(card));
    if (old?.kind === 'infocard') warnings.push(...onReplacing(card, old));
  }
  return warnings.filter((warning) => typeof warning === 'string');
}
