/** The globals of a Cardcase app. Start its code with `/// <reference types="cardcase/app" />`. */
import type $ from 'jquery';
import type { Actions } from '../apps/annotate-api.ts';
import type { Config, Hbx, Kobj, OAuth } from '../apps/api.ts';
import type { Facebook } from '../apps/libraries/facebook/index.ts';
import type { this2that as This2that } from '../apps/libraries/this2that/index.ts';
import type { Time } from '../apps/libraries/time/index.ts';
import type { createEndpoint as CreateEndpoint } from '../apps/libraries/endpoint/index.ts';

export type { ResultData } from '../apps/annotate-api.ts';
export type { AnnotateOptions, ResultKind, SiteRule } from '../apps/annotate-api.ts';
export type { Config, Hbx, Kobj, NotifyOptions } from '../apps/api.ts';

declare global {
  const $K: typeof $;
  const KOBJ: Kobj;
  const KOBJ_config: Config;
  const hbx: Hbx;
  const oauth: OAuth;
  const facebook: Facebook;
  const createEndpoint: typeof CreateEndpoint;
  const time: Time;
  const this2that: typeof This2that;
  const annotate_search_results: Actions['annotate_search_results'];
  const annotate_local_search_results: Actions['annotate_local_search_results'];
}
