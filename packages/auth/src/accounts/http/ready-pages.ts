// What the handler and the ready pages know of each other. An app without `ui` loads only this file.
import { wrongKind } from '@ids/internal';
import type { PlainResponse } from '../../http/plain.ts';
import type { Core } from '../core/core.ts';
import type { UiSettings } from '../core/ui-settings.ts';
import type { Route } from '../features/feature.ts';
import type { Fields } from '../features/fields.ts';
import type { AccountsOptions } from '../types.ts';
import type { Exchange } from './exchange.ts';
import type { NamedRoute, Outcome } from './responses.ts';

/** The second way to turn a route's result into a response. The first is in responses.ts. */
export interface ReadyPages {
  /** What answers a GET of this path, if it is one of theirs. */
  find(path: string): ((exchange: Exchange) => Promise<PlainResponse>) | undefined;
  /** Whether one of the pages sent this form. */
  isOwnForm(fields: Fields): boolean;
  /** Answers any form or callback. `run` runs the route, and never rejects. */
  respond(exchange: Exchange, route: NamedRoute, run: () => Promise<Outcome>): Promise<PlainResponse>;
}

export interface UiParts {
  settings: UiSettings;
  createPages(core: Core, routes: Record<string, Route>): ReadyPages;
}

/** The key under which the result of `createUi` keeps them. */
export const UI_PARTS: unique symbol = /* @__PURE__ */ Symbol.for('@ids/auth/ui');

export function readUi(options: AccountsOptions): UiParts | undefined {
  const ui = options?.ui as { [UI_PARTS]?: UiParts } | undefined;
  if (ui === undefined || ui?.[UI_PARTS]) return ui?.[UI_PARTS];
  throw wrongKind('ui', 'what createUi() gives', ui);
}
