import { krlPart } from './part.ts';
import { offerPart } from '../../apps/page/parts.ts';

offerPart('krl', krlPart);
