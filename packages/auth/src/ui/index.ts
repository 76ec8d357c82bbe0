export type { Label, ProfileField, Ui, UiOptions } from './types.ts';
export { createUi } from './ui.ts';
