// Prints the macros and include paths with which the WebAssembly build compiles a folder, still in shell quoting.
import { readFileSync } from 'node:fs';

const commands = JSON.parse(readFileSync('build/tidy/wasm/compile_commands.json', 'utf8'));
const { command = '' } = commands.find(({ file }) => file.includes(`/${process.argv[2]}/`)) ?? {};
console.log((command.match(/(?<= )(-D|-I|-isystem )("[^"]*"|\\.|\S)+/g) ?? []).join(' '));
