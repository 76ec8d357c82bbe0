// The one function that we use of a package that has no types.

declare module 'punycode.js' {
  const punycode: { toUnicode(domain: string): string };
  export default punycode;
}
