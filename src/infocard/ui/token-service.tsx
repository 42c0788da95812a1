import type { VNode } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { listOf } from '../../core/words.ts';
import type { DisplayToken } from '../messages.ts';
import type { PayloadOf } from '../../platform/messages/table.ts';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import { TextField } from '../../platform/ui/kit/fields.tsx';

export interface TokenService {
  fields: VNode;
  tellsSite: boolean;
  /** Absent until the user has given what the service wants. */
  retrieve?: (request?: PayloadOf<'infocard.retrieve'>['request']) => Promise<DisplayToken>;
}

/** Signing in to a managed Information Card's token service. */
export function useTokenService(cardId: string): TokenService {
  const { value: signIn, failure } = useQuery('infocard.signIn', { cardId }, 'cards');
  const [typedName, setUsername] = useState<string>();
  const [password, setPassword] = useState('');
  const username = typedName ?? signIn?.password?.username ?? '';
  const retrieve = useCallback<NonNullable<TokenService['retrieve']>>(
    (request) => ask('infocard.retrieve', { cardId, request, username, password }),
    [cardId, username, password],
  );
  if (!signIn) return { fields: <FailureNotice failure={failure} />, tellsSite: false };
  const { hosts, password: login, personalCard, tellsSite, problem } = signIn;
  if (problem) return { fields: <Notice tone="warning">{problem}</Notice>, tellsSite: false };
  const fields = (
    <>
      {personalCard && (
        <p>
          Your card “<bdi>{personalCard}</bdi>” signs you in at <b>{listOf(hosts)}</b>.
        </p>
      )}
      {login && (
        <>
          <div class="fields">
            <TextField label="User name" value={username} onChange={setUsername} />
            <TextField
              label={login.required ? 'Password' : 'Password, if the card fails'}
              secret
              value={password}
              onChange={setPassword}
            />
          </div>
          <p class="muted small">
            The password goes only to <b>{listOf(hosts)}</b> and is not stored.{' '}
            {login.hint && <q dir="auto">{login.hint}</q>}
          </p>
        </>
      )}
    </>
  );
  const ready = !login?.required || (username !== '' && password !== '');
  return { fields, tellsSite, retrieve: ready ? retrieve : undefined };
}
