import { mount } from '../../platform/ui/mount.tsx';
import { fitWindowToZoom } from '../../cards/ui/selector/fit-window.ts';
import { closeWhenOrphaned } from '../../cards/ui/selector/orphan.ts';
import { Selector } from '../../cards/ui/selector/Selector.tsx';
import '../../cards/ui/selector/selector.css';

fitWindowToZoom();
closeWhenOrphaned();
mount(<Selector />);
