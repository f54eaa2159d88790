/** Has `onDraw` hear of each random number or byte that a runtime takes from the worker. */
export function watchRandomness(onDraw: () => void): void {
  const sources = [
    [Math, 'random'],
    [crypto, 'getRandomValues'],
    [crypto, 'randomUUID'],
  ] as const;
  for (const [owner, name] of sources) {
    // A frame that is not served over HTTPS has no `randomUUID`.
    const draw: unknown = Reflect.get(owner, name);
    if (typeof draw !== 'function') continue;
    const watched = new Proxy(draw, {
      apply(target, _, values) {
        onDraw();
        return Reflect.apply(target, owner, values);
      },
    });
    Reflect.set(owner, name, watched);
  }
}

/** Park and Miller's "minimal standard" generator. */
const MULTIPLIER = 48_271;
const MODULUS = 2 ** 31 - 1;

/** Makes `Math.random` give the numbers of this seed. */
export function seedRandom(seed: number): void {
  // The first number of a small seed would be near zero.
  let state = ((seed + 1) * MULTIPLIER) % MODULUS;
  Math.random = () => {
    state = (state * MULTIPLIER) % MODULUS;
    return state / MODULUS;
  };
}
