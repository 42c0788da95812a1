import { offerPart } from '../../apps/runtime/parts.ts';
import { this2that } from '../../apps/libraries/this2that/index.ts';

offerPart('this2that', () => ({ this2that }));
