// The document around each view, and its headers.
import type { PlainResponse } from '../http/plain.ts';
import { assetPath } from './assets.ts';
import { link, PROBLEM_ID } from './components.ts';
import { type Content, html } from './html.ts';
import type { Page, View } from './page.ts';
import type { Site } from './site.ts';

/**
 * It has no `form-action`. Browsers apply that to each redirect after a form, so it would stop the way to a provider,
 * and any `returnTo` page of the app that redirects to another site.
 */
function contentSecurityPolicy(site: Site): string {
  const { logo, stylesheet } = site.settings;
  const sources = (...urls: (string | undefined)[]) =>
    [...new Set(["'self'", ...urls.flatMap((url) => (url ? site.urlOfOption(url).origin : []))])].join(' ');
  return [
    "default-src 'none'",
    "script-src 'self'",
    "connect-src 'self'",
    `style-src ${sources(stylesheet)}`,
    `font-src ${sources(stylesheet)}`,
    `img-src ${sources(logo, stylesheet)}`,
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function messages(page: Page, { explainsProblem }: View): Content {
  const { problem, notice, values, page: isOwnPage } = page.flash ?? {};
  const error =
    problem && !explainsProblem && (page.language.errorMessage(problem) ?? page.text('error.server_error'));
  return [
    notice &&
      !isOwnPage &&
      html`<p class="notice" role="status">${page.textWithEmail(notice, String(values?.email ?? ''))}</p>`,
    // Our script shows its own errors here too.
    html`<p class="problem" role="alert" id="${PROBLEM_ID}">${error}</p>`,
  ];
}

function legalLinks(page: Page): Content {
  const { site } = page;
  const { terms, privacy } = site.settings;
  const links = [
    terms && link(site.urlOfOption(terms), page.text('page.terms')),
    privacy && link(site.urlOfOption(privacy), page.text('page.privacy')),
  ];
  return (terms || privacy) && html`<footer>${links}</footer>`;
}

function document(page: Page, view: View): string {
  const { site, core, language } = page;
  const { logo, stylesheet } = site.settings;
  const brand = logo ? html`<img src="${site.urlOfOption(logo).href}" alt="${core.name}">` : core.name;
  return html`<!doctype html>
<html lang="${language.tag}" dir="${language.direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="robots" content="noindex">
<title>${view.title} · ${core.name}</title>
<link rel="stylesheet" href="${assetPath(core, 'css')}">
${stylesheet && html`<link rel="stylesheet" href="${site.urlOfOption(stylesheet).href}">`}
<script type="module" src="${assetPath(core, 'js')}"></script>
</head>
<body${view.isWide && html` class="wide"`}>
<header><a href="${core.pages.home}">${brand}</a></header>
<main>
<h1>${view.title}</h1>
${view.lead && html`<p class="lead">${view.lead}</p>`}
${messages(page, view)}
${view.body}
${view.footer && html`<div class="more">${view.footer}</div>`}
</main>
${legalLinks(page)}
</body>
</html>
`.markup;
}

export const pageResponse = (page: Page, view: View): PlainResponse => ({
  status: view.status ?? 200,
  headers: [
    ['content-type', 'text/html; charset=utf-8'],
    ['content-security-policy', contentSecurityPolicy(page.site)],
    ['x-frame-options', 'DENY'],
    ['x-content-type-options', 'nosniff'],
    // A mailed link's token must not reach another site. With `no-referrer`, a form would send `Origin: null`.
    ['referrer-policy', 'strict-origin'],
  ],
  body: page.exchange.method === 'HEAD' ? null : document(page, view),
});
