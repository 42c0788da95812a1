import { mount } from '../mount.tsx';
import { fitWindowToZoom } from './fit-window.ts';
import { closeWhenOrphaned } from './orphan.ts';
import { Selector } from './Selector.tsx';
import './selector.css';

fitWindowToZoom();
closeWhenOrphaned();
mount(<Selector />);
