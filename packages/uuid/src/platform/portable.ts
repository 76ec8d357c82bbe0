export { toUtf8 as encodeName } from '@ids/internal';
export { md5, sha1, sha256 } from '../digests.ts';
export { v4 } from '../v4/v4.ts';
