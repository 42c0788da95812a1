import { krlPart } from '../../apps/runtime/krl/part.ts';
import { offerPart } from '../../apps/runtime/parts.ts';

offerPart('krl', krlPart);
