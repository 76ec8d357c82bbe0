import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A folder of outside test files, which are never copied into the project. */
export function outsideFolder(variable) {
  if (!process.env[variable]) throw new Error(`Set ${variable} to its folder; see docs/contributing.md`);
  return process.env[variable];
}

/** The recorded outputs of an original package. Each file names its source. */
export function vectors(name) {
  return JSON.parse(readFileSync(join(outsideFolder('IDS_VECTORS_DIR'), `${name}.json`), 'utf8'));
}
