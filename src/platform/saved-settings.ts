/** The settings in a backup. */
import { defaultSettings, type SettingsStore } from './settings.ts';
import { parseSaved, type Collections } from './stored.ts';
import * as v from 'valibot';

const schema = v.object({
  settings: v.optional(
    v.object({ idleMinutes: v.pipe(v.number(), v.minValue(0), v.maxValue(10_080)) }),
  ),
});

/** The lock times that Settings offers besides 0, which is never. */
const LOCK_MINUTES = [1, 5, 15, 60, 240];

/** A choice that the user has made here stands. A time that is not on offer becomes the next shorter one. */
async function lockTimeFrom(settings: SettingsStore, wanted?: number): Promise<number | undefined> {
  const own = await settings.get('idleMinutes');
  if (wanted === undefined || own !== defaultSettings.idleMinutes) return undefined;
  const minutes = wanted === 0 ? 0 : (LOCK_MINUTES.findLast((one) => one <= wanted) ?? 1);
  return minutes === own ? undefined : minutes;
}

export function storedSettings({
  settings,
}: {
  settings: SettingsStore;
}): Collections['idleMinutes'] {
  return {
    member: 'settings',
    label: 'settings',
    save: async () => ({ value: { idleMinutes: await settings.get('idleMinutes') } }),
    read(index) {
      const wanted = parseSaved(schema, index).settings?.idleMinutes;
      return {
        async plan() {
          const changes = await lockTimeFrom(settings, wanted);
          return {
            changes,
            writes: changes === undefined ? [] : [settings.write('idleMinutes', changes)],
          };
        },
      };
    },
  };
}
