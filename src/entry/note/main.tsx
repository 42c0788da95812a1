import { NoteWindow } from '../../lists/ui/NoteWindow.tsx';
import { mount } from '../../platform/ui/mount.tsx';

mount(<NoteWindow id={location.hash.slice(1)} />);
