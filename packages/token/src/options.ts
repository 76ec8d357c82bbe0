/** A factory lets its siblings' options by, so that one object of settings can serve several. */
export const FACTORY_OPTIONS = [
  'secret',
  'purpose',
  'ttl',
  'now',
  'encrypt',
  'padTo',
  'prefix',
  'clockTolerance',
  'timestampMap',
  'algorithm',
  'alsoAccept',
  'issuer',
  'audience',
  'allowWeakSecret',
];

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
