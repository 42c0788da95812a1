import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { useQuery } from '../../platform/ui/ask.ts';
import { AppProblem } from '../../platform/ui/installed/AppProblem.tsx';
import type { ScriptsStatus } from '../messages.ts';

const Status = createContext<ScriptsStatus | undefined>(undefined);

/** Asks once for all that it holds. */
export function WithScriptsStatus({ children }: { children: ComponentChildren }): VNode {
  const { value } = useQuery('scripts.status', {}, 'apps', 'status');
  return <Status.Provider value={value}>{children}</Status.Provider>;
}

export function useScriptsStatus(): ScriptsStatus | undefined {
  return useContext(Status);
}

/** The latest error in an app's log. */
export function ScriptProblem({ id }: { id: string }): VNode | null {
  const error = useScriptsStatus()?.errors[id];
  return error ? <AppProblem at={error.at}>{error.text}</AppProblem> : null;
}
