// Writes the library's type declarations to dist/types.
import ts from 'typescript';
import { inRepository } from './built-files.js';
import { shellProgram } from './program.js';

const program = shellProgram(inRepository('shell/api/index.ts'), {
  noEmit: false,
  declaration: true,
  stripInternal: true,
  emitDeclarationOnly: true,
  rootDir: inRepository(''),
  outDir: inRepository('dist/types'),
});

/**
 * Node's module resolution, which users of the package may have chosen, wants each extension and each folder's index
 * written out.
 * @param {string} declarations
 */
const withExtensions = (declarations) =>
  declarations.replace(/import\("(\.\.?(?:\/\.\.)*)"\)/g, 'import("$1/index")').replace(/((?:from |import\()['"]\.[^'"]*?)(?:\.js)?(['"])/g, '$1.js$2');

const { diagnostics } = program.emit(undefined, (path, text) =>
  ts.sys.writeFile(path.replace('dist/types/shell/', 'dist/types/'), withExtensions(text)),
);
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
