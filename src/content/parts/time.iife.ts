import { offerPart } from '../../apps/runtime/parts.ts';
import { time } from '../../apps/libraries/time/index.ts';

offerPart('time', () => ({ time }));
