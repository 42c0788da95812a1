import { from } from './define.ts';

export const welcomeMessages = {
  'welcome.isOpen': from('extension', {}).replies<boolean>(),
  'welcome.dismiss': from('extension', {}).replies(),
};
