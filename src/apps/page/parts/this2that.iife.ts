import { offerPart } from '../parts.ts';
import { this2that } from '../../libraries/this2that/index.ts';

offerPart('this2that', () => ({ this2that }));
