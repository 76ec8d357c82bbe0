/**
 * Makes `instanceof` know a class's instances from every copy of its package, such as the ESM and the CJS one.
 * The mark is a symbol, which parsed data cannot hold.
 * It also fixes the class's name, which bundlers and minifiers change and logs show.
 */
export function brand(type: { prototype: object }, name: string, scope = ''): void {
  const mark = Symbol.for(`@ids/${scope}${name}`);
  Object.defineProperty(type, 'name', { value: name });
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, value: Record<symbol, unknown> | undefined): boolean {
      // A subclass inherits this method, but must not claim its parent's instances.
      return this === type
        ? value?.[mark] === true
        : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    },
  });
}

/** `instanceof` for a class that cannot be imported without its whole entry. */
export const hasBrand = (value: unknown, name: string): boolean =>
  (value as Record<symbol, unknown> | undefined)?.[Symbol.for(`@ids/${name}`)] === true;

/** The method through which Node's `console.log` shows an object. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
