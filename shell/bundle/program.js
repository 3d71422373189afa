import ts from 'typescript';
import { inRepository } from './built-files.js';

/**
 * TypeScript's view of one file of shell/ and all that it imports.
 * @param {string} root
 * @param {ts.CompilerOptions} options
 */
export function shellProgram(root, options = {}) {
  const { config } = ts.readConfigFile(inRepository('shell/tsconfig.json'), ts.sys.readFile);
  const configured = ts.convertCompilerOptionsFromJson(config.compilerOptions, inRepository('shell')).options;
  return ts.createProgram([root, inRepository('shell/built.d.ts')], { ...configured, types: [], ...options });
}
