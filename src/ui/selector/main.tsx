import { mount } from '../mount.tsx';
import { fitWindowToZoom } from './fit-window.ts';
import { Selector } from './Selector.tsx';
import './selector.css';

fitWindowToZoom();
mount(<Selector />);
