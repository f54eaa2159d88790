const PROBE_MS = 400;
const STEPS_PER_ROUND = 1_000_000;

/** A third of what one core of a small cloud machine does when it is idle. */
const LEAST_STEPS_PER_MS = 200_000;

/** Whether this machine is so slow, or so busy just now, that a time limit says nothing about a listing. */
export function isMachineSlow(): boolean {
  const start = performance.now();
  let state = 1;
  let steps = 0;
  // The state is in the condition so that the work cannot be optimised away. It never comes to 0.
  while (performance.now() - start < PROBE_MS && state !== 0) {
    for (let step = 0; step < STEPS_PER_ROUND; step++) state = (Math.imul(state, 48271) ^ (state >>> 15)) | 1;
    steps += STEPS_PER_ROUND;
  }
  return steps / (performance.now() - start) < LEAST_STEPS_PER_MS;
}
