// What the compiler makes of a release's tests and entries, to compare its own source with today's declarations.
import { readdirSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import ts from 'typescript';

/** Every function that an entry exports or describes, by its path, with its call signatures. */
function* functionsOf(checker, file) {
  function* membersOf(type, path) {
    for (const member of type.getProperties()) {
      if (
        member.valueDeclaration &&
        ts.getCombinedModifierFlags(member.valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
      )
        continue;
      const signatures = checker.getNonNullableType(checker.getTypeOfSymbol(member)).getCallSignatures();
      // The compiler numbers the name of a symbol key anew in each program.
      if (signatures.length > 0) yield [`${path}${member.name.replace(/@\d+$/, '')}`, signatures];
    }
  }
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(file))) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.Value) {
      yield [exported.name, checker.getTypeOfSymbol(symbol).getCallSignatures()];
      yield* membersOf(checker.getTypeOfSymbol(symbol), `${exported.name}.`);
    }
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
      yield* membersOf(checker.getDeclaredTypeOfSymbol(symbol), `${exported.name}#`);
  }
}

/** Whether it takes a value, and would also take the index and the list that `map` adds. */
function suitsMap(checker, signature) {
  const added = [checker.getNumberType(), checker.createArrayType(checker.getAnyType())];
  return (
    signature.parameters.length > 0 &&
    signature.minArgumentCount <= 1 &&
    added.every((type, at) => checker.isTypeAssignableTo(type, signature.getTypeParameterAtPosition(at + 1)))
  );
}

const parsed = new Map();

/** Only the files in `tree` change between readings, so all others are parsed once. */
function hostFor(tree, options) {
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => {
    if (path.includes(basename(tree))) return parse(path, ...rest);
    if (!parsed.has(path)) parsed.set(path, parse(path, ...rest));
    return parsed.get(path);
  };
  return host;
}

/**
 * Tests have no annotations, so they have errors under any types. Only the difference between two readings tells.
 * @param paths Where the packages' names lead, if not to today's.
 */
export function readTypes(tree, packages, paths) {
  const tests = packages.flatMap(({ folder }) =>
    readdirSync(join(folder, 'test'))
      .filter((file) => file.endsWith('.ts'))
      .map((file) => join(folder, 'test', file)),
  );
  const entries = packages.flatMap((each) => each.entries);
  const options = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    noImplicitAny: false,
    allowImportingTsExtensions: true,
    typeRoots: [join(tree, 'node_modules/@types')],
    types: ['node'],
    paths,
  };
  const program = ts.createProgram(
    [...tests, ...entries.map(({ source }) => source)],
    options,
    hostFor(tree, options),
  );
  const checker = program.getTypeChecker();
  const errors = tests
    .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
    .map(({ file, start, messageText }) => ({
      place: `${relative(tree, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`,
      message: ts.flattenDiagnosticMessageText(messageText, ' '),
    }));
  const callbacks = entries.flatMap(({ specifier, source }) =>
    [...functionsOf(checker, program.getSourceFile(source))]
      .filter(([, signatures]) => signatures.some((signature) => suitsMap(checker, signature)))
      .map(([name]) => `${specifier} ${name}`),
  );
  return { errors, callbacks };
}
