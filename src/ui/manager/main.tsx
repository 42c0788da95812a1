import { mount } from '../mount.tsx';
import { Manager } from './Manager.tsx';
import './manager.css';

mount(<Manager />);
