import { krlPart } from './part.ts';
import { offerPart } from '../../apps/runtime/parts.ts';

offerPart('krl', krlPart);
