import { uriStep } from '../../carddav/ui/UriChoice.tsx';
import { ClaimsPanel } from '../../cards/ui/selector/ClaimsPanel.tsx';
import { fitWindowToZoom } from '../../cards/ui/selector/fit-window.ts';
import { closeWhenOrphaned } from '../../cards/ui/selector/orphan.ts';
import type { CardSteps, Panels } from '../../cards/ui/selector/panels.ts';
import { Selector } from '../../cards/ui/selector/Selector.tsx';
import { FillPanel } from '../../fill/ui/FillPanel.tsx';
import { issuerStep } from '../../infocard/ui/IssuerChoice.tsx';
import { openIdPanels } from '../../openid/ui/panels.tsx';
import { mount } from '../../platform/ui/mount.tsx';
import '../../cards/ui/selector/selector.css';

const panels: Panels = {
  api: ClaimsPanel,
  fill: FillPanel,
  infocard: ClaimsPanel,
  ...openIdPanels,
};

const steps: CardSteps = {
  infocard: issuerStep,
  uri: uriStep,
};

fitWindowToZoom();
closeWhenOrphaned();
mount(<Selector panels={panels} steps={steps} />);
