import { offerPart } from '../../apps/runtime/parts.ts';
import { this2that } from '../../krl/libraries/this2that/index.ts';

offerPart('this2that', () => ({ this2that }));
