// Turns the changesets into versions and changelogs. `changeset version` follows dependencies alone, so it would leave
// out the packages that bundle @ids/internal, and the root, which holds them all.
import { join } from 'node:path';
import applyReleasePlan from '@changesets/apply-release-plan';
import assembleReleasePlan from '@changesets/assemble-release-plan';
import { read as readConfig } from '@changesets/config';
import readChangesets from '@changesets/read';
import { publicPackages, readManifest, root } from './workspace.js';

const INTERNAL = '@ids/internal';

/** The packages whose `bundledOnNode` names a sibling, and which so need a release with each of its fixes. */
const COPIED_INTO = { '@ids/encoding': ['@ids/bson'] };

const packageAt = (folder) => ({ dir: join(root, folder), packageJson: readManifest(folder) });
const published = publicPackages().map((name) => packageAt(`packages/${name}`));
const workspace = { tool: 'pnpm', root: packageAt('.'), packages: [packageAt('.'), ...published] };

const bundlers = published
  .map(({ packageJson }) => packageJson)
  .filter(({ devDependencies }) => INTERNAL in devDependencies);

const forPackages = (changeset) => ({
  ...changeset,
  releases: changeset.releases.flatMap((release) =>
    release.name === INTERNAL
      ? bundlers.map(({ name }) => ({ ...release, name }))
      : [release, ...(COPIED_INTO[release.name] ?? []).map((name) => ({ name, type: 'patch' }))],
  ),
});

function forRoot({ id, summary, releases }) {
  const names = releases.map(({ name }) => name).filter((name) => name !== INTERNAL && name !== 'ids');
  return {
    id: `${id}-root`,
    summary: names.length > 0 ? `${names.join(', ')}: ${summary}` : summary,
    releases: releases.map((release) => ({ ...release, name: 'ids' })),
  };
}

const written = await readChangesets(root);
const settings = await readConfig(root);
const config = { ...settings, changelog: [settings.changelog[0], { followsBundling: true }] };
const plan = assembleReleasePlan([...written.map(forPackages), ...written.map(forRoot)], workspace, config);
await applyReleasePlan(plan, workspace, config);
for (const { name, newVersion } of plan.releases) console.log(name, newVersion);
