// A file for the browser, bundled and minified, as text. See tooling/config/embed.js.

declare module '*?embed' {
  const text: string;
  export default text;
}
