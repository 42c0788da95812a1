/** Rolldown would warn whenever a busy machine makes a plug-in slow, which says nothing about the code. */
export const checks = { bundlerTimings: false };
