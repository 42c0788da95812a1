/** Carries out the worker's commands in one frame, and remembers its last fill. */
import { outcomeOf } from '../../cards/page/outcome.ts';
import { send } from '../../platform/messages/send.ts';
import type { Commands } from '../commands.ts';
import type { Details } from '../details.ts';
import { fill, type FillReport } from '../fill.ts';
import { planFill, type FillPlan } from '../plan.ts';
import { locate } from './locate.ts';
import { openPort } from './open-port.ts';
import { openReportBox, type ReportBox } from './report-box.ts';

interface LastFill {
  settled: Promise<FillReport>;
  undo: () => Promise<void>;
}

let last: LastFill | undefined;
let box: ReportBox | undefined;
let forPopup: { ticket: string; plan: FillPlan } | undefined;

async function plan(): Promise<FillPlan> {
  // It could cover a field.
  box?.close();
  return planFill(await openPort(document).look());
}

async function undo(): Promise<true> {
  box?.close();
  await last?.undo();
  last = undefined;
  return true;
}

async function carryOut(planned: FillPlan, details: Details): Promise<void> {
  const port = openPort(document);
  const { report, settled } = await fill(port, planned, details);
  if (report.filled.length > 0) last = { settled, undo: port.undo };
  box?.close();
  const own = (box = openReportBox(() => void undo(), document.querySelector('dialog:modal')));
  own.show(report);
  void settled.then(own.show);
}

async function ask(mayBeSilent: boolean): Promise<void> {
  const planned = await plan();
  const outcome = await outcomeOf('request.openFill', { wanted: planned.wanted, mayBeSilent });
  // A form's values are all text.
  if (outcome.ok && outcome.value && 'values' in outcome.value)
    await carryOut(planned, outcome.value.values as Details);
}

export const commands: Commands = {
  locate: () => locate(document),
  start({ mayBeSilent }) {
    void ask(mayBeSilent);
    return true;
  },
  async look({ ticket }) {
    forPopup = { ticket, plan: await plan() };
    await send('fill.describe', { ticket, wanted: forPopup.plan.wanted });
    return true;
  },
  async write({ ticket, details }) {
    if (forPopup?.ticket !== ticket) return false;
    await carryOut(forPopup.plan, details);
    return true;
  },
  report: () => last?.settled,
  undo: () => last && undo(),
};
