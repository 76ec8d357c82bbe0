/** Without `encrypt` and `prefix`: whoever passes those expects what a JWT cannot give. */
export const JWT_OPTIONS = [
  'secret',
  'purpose',
  'ttl',
  'now',
  'algorithm',
  'issuer',
  'audience',
  'clockTolerance',
  'allowWeakSecret',
];

/** A factory lets its siblings' options by, so that one object of settings can serve several. */
export const FACTORY_OPTIONS = /* @__PURE__ */ JWT_OPTIONS.concat(
  'encrypt',
  'padTo',
  'prefix',
  'timestampMap',
  'alsoAccept',
);
