import { offerPart } from '../parts.ts';
import { time } from '../../libraries/time/index.ts';

offerPart('time', () => ({ time }));
