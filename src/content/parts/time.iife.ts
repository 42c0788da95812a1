import { offerPart } from '../../apps/runtime/parts.ts';
import { time } from '../../krl/libraries/time/index.ts';

offerPart('time', () => ({ time }));
