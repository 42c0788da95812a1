import type { VNode } from 'preact';
import type { ScriptsStatus } from '../../platform/messages/views.ts';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';

export function useScriptsStatus(): ScriptsStatus | undefined {
  return useQuery('scripts.status', {}, 'apps', 'status').value;
}

export function UserScriptsNotice({ status }: { status?: ScriptsStatus }): VNode | null {
  if (!status?.blocked) return null;
  // Firefox asks for a permission, where Chromium has a switch on a page of its own.
  if (chrome.runtime.getManifest().optional_permissions?.includes('userScripts')) {
    return (
      <Notice tone="warning">
        <span class="grow">
          Your apps cannot run until you allow Cardcase to run user scripts. Lists and cards work
          without that.
        </span>
        <button
          class="button"
          onClick={() => void chrome.permissions.request({ permissions: ['userScripts'] })}
        >
          Allow
        </button>
      </Notice>
    );
  }
  return (
    <Notice tone="warning">
      <span class="grow">
        Your apps cannot run until you turn on <b>Allow User Scripts</b> for Cardcase. Lists and
        cards work without it.
      </span>
      <button class="button" onClick={() => void ask('scripts.showSwitch', {})}>
        Show the switch
      </button>
    </Notice>
  );
}
