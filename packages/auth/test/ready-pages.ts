// A browser without script, for the ready pages. It follows our redirects, and sends the forms that it finds.
import { createUi } from '../src/ui/index.ts';
import { ORIGIN, startApp } from './accounts.ts';

const decode = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const attributesOf = (tag) =>
  Object.fromEntries(
    [...tag.matchAll(/ ([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value = '']) => [name, decode(value)]),
  );

export const startUi = (options, ui) => startApp({ ui: createUi(ui), ...options });

/** @param browser From `app.browser()`, whose cookies it shares. */
export function pagesOf(app, browser, headers = {}) {
  async function send(url, init) {
    const work = [];
    const request = new Request(url, {
      ...init,
      headers: { cookie: browser.jar.header(), ...headers, ...init?.headers },
    });
    const response = await app.accounts.handle(request, {
      address: browser.address,
      waitUntil: (each) => work.push(each),
    });
    browser.jar.keep(response);
    await Promise.all(work);
    const location = response.headers.get('location');
    if (location)
      return location.startsWith(`${ORIGIN}/auth/`) ? send(location) : { url: location, response };

    const html = await response.text();
    const text = decode(
      /<main>(.*)<\/main>/s
        .exec(html)?.[1]
        .replace(/<\/?(strong|time)[^>]*>/g, '')
        .replace(/(<[^>]*>|\s)+/g, ' ')
        .trim() ?? '',
    );
    function fieldsOf(route) {
      const form = html.match(/<form.*?<\/form>/gs).find((each) => each.includes(`action="/auth/${route}"`));
      const inputs = form.match(/<input[^>]*>/g).map(attributesOf);
      const sent = inputs.filter((input) => input.name && (input.type !== 'checkbox' || 'checked' in input));
      return Object.fromEntries(sent.map(({ name, value = '' }) => [name, value]));
    }
    const submit = (route, typed) =>
      send(`${ORIGIN}/auth/${route}`, {
        method: 'POST',
        body: new URLSearchParams({ ...fieldsOf(route), ...typed }),
        headers: { origin: ORIGIN },
      });
    const follow = (label) => {
      const links = [...html.matchAll(/(<a [^>]*>)([^<]*)/g)].map(([, tag, words]) => ({
        'aria-label': words,
        ...attributesOf(tag),
      }));
      return send(links.find((each) => each['aria-label'] === label).href);
    };
    return { url: String(url), response, html, text, fieldsOf, submit, follow };
  }
  return { open: (url, init) => send(new URL(url, `${ORIGIN}/auth/`), init) };
}
