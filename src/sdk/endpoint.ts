/** `cardcase/endpoint`: the library that apps get, for use outside them. */
export * from '../apps/libraries/endpoint/index.ts';
