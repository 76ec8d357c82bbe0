import { rejectingExtras } from '../checks/options.ts';
import { createCore } from './core/core.ts';
import type { FeatureDefinition, Route } from './features/feature.ts';
import { createAccountsAuth } from './http/auth.ts';
import { BrowserState } from './http/browser-state.ts';
import { fetchHandler, withPlainForm } from './http/fetch.ts';
import { createHandler } from './http/handler.ts';
import { readUi } from './http/ready-pages.ts';
import { createResponder } from './http/responder.ts';
import type { AccountsHandler, AccountsOptions } from './types.ts';

/** Joins the core, a list of features and the HTTP layer. It also gives what the features declared. */
export function assemble(options: AccountsOptions, definitions: FeatureDefinition[]) {
  const ui = readUi(options);
  const core = createCore(options, definitions, ui?.settings);
  const state = new BrowserState(options.cookie, core.url.startsWith('https:'));
  const responder = createResponder(core, state);
  const features = definitions.map((definition) => definition.create(core, options, responder));
  if (!features.some(({ letsIn }) => letsIn))
    throw new TypeError(
      'With passwords: false, users need another way to sign in: give magicLink: true, passkeys or providers',
    );
  core.hooks.push(...features);
  const routes: Record<string, Route> = Object.assign({}, ...features.map((feature) => feature.routes));
  const methods: AccountsHandler = rejectingExtras(
    Object.assign({}, ...features.map((feature) => feature.methods)),
  );

  const handlePlain = createHandler(core, state, routes, ui?.createPages(core, routes));
  const { handle } = rejectingExtras({ handle: fetchHandler(handlePlain, core.basePath) });
  const accounts: AccountsHandler = {
    ...methods,
    basePath: core.basePath,
    handle: withPlainForm(handle, handlePlain),
    auth: createAccountsAuth(core, state, methods.signOutEverywhere),
    // It may be passed as a listener, so it ignores its arguments.
    drain: () => core.pendingWork.drain(),
  };
  return { accounts, routes, methods };
}
