// Writes the library's type declarations to dist/types.
import ts from 'typescript';
import { inRepository } from './built-files.js';

const { config } = ts.readConfigFile(inRepository('shell/tsconfig.json'), ts.sys.readFile);
const program = ts.createProgram([inRepository('shell/api/index.ts'), inRepository('shell/built.d.ts')], {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, inRepository('shell')).options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  types: [],
  rootDir: inRepository(''),
  outDir: inRepository('dist/types'),
});

/**
 * Node's module resolution, which users of the package may have chosen, wants each extension written out.
 * @param {string} declarations
 */
const withExtensions = (declarations) => declarations.replace(/((?:from |import\()['"]\.[^'"]*?)(?:\.js)?(['"])/g, '$1.js$2');

const { diagnostics } = program.emit(undefined, (path, text) =>
  ts.sys.writeFile(path.replace('dist/types/shell/', 'dist/types/'), withExtensions(text)),
);
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
