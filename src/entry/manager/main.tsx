import { WithScriptsStatus } from '../../apps/ui/status.tsx';
import { mount } from '../../platform/ui/mount.tsx';
import { Manager } from './Manager.tsx';
import './manager.css';

mount(
  <WithScriptsStatus>
    <Manager />
  </WithScriptsStatus>,
);
// Keeps the browser from evicting the database when the disk runs low. A worker cannot ask for this.
void navigator.storage.persist();
