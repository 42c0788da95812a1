import { mount } from '../../platform/ui/mount.tsx';
import { Popup } from './Popup.tsx';
import './popup.css';

mount(<Popup />);
