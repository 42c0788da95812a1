import type { VNode } from 'preact';
import { ask } from '../../platform/ui/ask.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { useScriptsStatus } from './status.tsx';

export function UserScriptsNotice(): VNode | null {
  if (!useScriptsStatus()?.blocked) return null;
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
