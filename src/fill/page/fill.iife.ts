/** Fills the page's form from a card. It is injected only when the user asks for that. */
import { send } from '../../platform/messages/send.ts';
import { findFields } from './fields.ts';
import { claimsFor, valuesFor } from './purposes.ts';
import { setField } from './set-field.ts';
import { outcomeOf } from '../../cards/page/outcome.ts';

async function fill(): Promise<void> {
  const wanted = findFields(document).flatMap(({ purpose }) => claimsFor(purpose));
  const outcome = await outcomeOf((ticket) => send('request.openFill', { ticket, wanted }));
  if (!outcome.ok || !outcome.value || !('values' in outcome.value)) return;
  // Found again, since the page may have hidden or replaced fields while the user chose.
  for (const { element, purpose } of findFields(document)) {
    setField(
      element,
      valuesFor(purpose, outcome.value.values, element.ownerDocument.documentElement.lang),
    );
  }
}

void fill();
