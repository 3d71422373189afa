// Flattens the package's type declarations, so that those of two releases can be compared.
import ts from 'typescript';

/** By path, such as `SolveResult.solutionVector[].length`: the members of its type. `named` types are not opened again. */
export function publicTypes(declarations, named) {
  const program = ts.createProgram([declarations], { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations)));
  const declared = (symbol) => checker.getDeclaredTypeOfSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const roots = exported.filter(({ name }) => name !== 'loadBeadcode' && (!named || named.includes(name)));
  const names = new Map(roots.map((symbol) => [declared(symbol), symbol.name]));
  const isBuiltIn = (type) => type.symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  const paths = {};

  function member(type, path, isRoot) {
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(type);
    if (!isRoot && names.has(type)) return names.get(type);
    if (checker.isArrayType(type) || (isBuiltIn(type) && type.symbol.name === 'Promise')) {
      visit(checker.getTypeArguments(type)[0], `${path}[]`);
      return type.symbol.name;
    }
    if (isBuiltIn(type) && type.symbol.name !== '__type') return type.symbol.name;
    type.getCallSignatures().forEach((signature, overload) => {
      for (const parameter of signature.parameters) visit(checker.getTypeOfSymbol(parameter), `${path}(${overload})`);
      visit(signature.getReturnType(), `${path}(${overload})=>`);
    });
    for (const property of type.getProperties()) visit(checker.getTypeOfSymbol(property), `${path}.${property.name}`);
    return 'object';
  }

  function visit(type, path, isRoot) {
    const members = (type.isUnion() ? type.types : [type]).map((each) => member(each, path, isRoot));
    paths[path] = [...new Set([...(paths[path] ?? []), ...members])];
  }

  for (const symbol of roots) visit(declared(symbol), symbol.name, true);
  return paths;
}
