// The lines that changesets writes into a changelog. It writes nothing at all if one of these throws.
exports.getReleaseLine = async ({ summary }, _type, options) => {
  if (!options?.followsBundling)
    throw new Error('Use `npm run release:version`, which also releases the packages that bundle a change');
  return `- ${summary.trim().replace(/\n(?=.)/g, '\n  ')}`;
};

exports.getDependencyReleaseLine = async (_changesets, updated) =>
  updated.map(({ name, newVersion }) => `- Needs ${name} ${newVersion}.`).join('\n');
