/** While a call with this key is in flight, another one gets its result. So a double click changes nothing twice. */
export function join<Result>(
  inFlight: Map<string, Promise<Result>>,
  key: string,
  start: () => Promise<Result>,
): Promise<Result> {
  const call = inFlight.get(key) ?? start().finally(() => inFlight.delete(key));
  inFlight.set(key, call);
  return call;
}
