/** Runs in a page: the classic actions with jQuery, under the names that an app knows them by. */
import $K from 'jquery';
import { createActions, type Host } from '../../src/annotate/classic/actions.ts';

declare const askService: Host['askService'];

const controller = new AbortController();
const errors: string[] = [];
const actions = createActions({
  select: (selector, within) => $K(within).find(selector).get(),
  setData: (element, data) => $K(element).data({ ...data }),
  askService: (service, questions) => askService(service, questions),
  report: (error) => errors.push(String(error)),
  signal: controller.signal,
});
Object.assign(window, actions, { $K, errors, switchOff: () => controller.abort() });
