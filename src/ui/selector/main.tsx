import { mount } from '../mount.tsx';
import { Selector } from './Selector.tsx';
import './selector.css';

mount(<Selector />);
