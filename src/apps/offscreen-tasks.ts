/** What the worker asks of the offscreen document. Each task comes with a port of its own. */
import type { SandboxBoot } from './boot.ts';
import type { Outcome } from '../platform/messages/send.ts';

export interface FetchTask {
  task: 'fetch';
  origins: string[];
  url: string;
  init: Omit<RequestInit, 'signal'>;
}

export interface FetchReply extends ResponseInit {
  url: string;
  status: number;
  body: ReadableStream<Uint8Array> | null;
}

export interface HandlerTask {
  task: 'handler';
  boot: SandboxBoot;
}

/** Answered with an address for the file, which holds for as long as the task runs. */
export interface AddressTask {
  task: 'address';
  file: Blob;
}

/** What a lifecycle handler sends on its port. Its code can send anything, so it is checked. */
export interface HandlerCall {
  call: number;
  name: string;
  payload: unknown;
}

/** Its last message, with what its code returned. */
export interface HandlerEnd {
  result: unknown;
}

export interface HandlerAnswer {
  call: number;
  outcome: Outcome<unknown>;
}

/** `id` names the task's frame. Removing the frame ends the task, whatever it is doing. */
export type Order = { id: string } & (FetchTask | HandlerTask | AddressTask | { task: 'end' });
