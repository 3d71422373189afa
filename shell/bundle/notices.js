// The licences of the third-party work in each shipped file, as plain text.
import { readFile } from 'node:fs/promises';
import { inRepository } from './built-files.js';

/** In every WebAssembly module and its script. */
const RUNTIME_WORKS = [
  'Emscripten, with Embind and its other libraries\nCopyright (c) 2010-2014 Emscripten authors',
  'musl\nCopyright (c) 2005-2020 Rich Felker, et al.',
];
const LLVM_NOTE = `libc++, libc++abi, libunwind and compiler-rt
From the LLVM Project, under the Apache License 2.0 with LLVM Exceptions: https://llvm.org/LICENSE.txt`;

/** @param {string} path */
const readText = async (path) => (await readFile(inRepository(path), 'utf8')).replaceAll('\r', '').trim();

/** web/platform/imgui.cmake copies it from the sources that were compiled. */
const imguiLicence = () => readText('build/wasm/imgui-licence.txt');

/** @param {string[]} works all under the MIT licence */
async function noticesWithRuntime(works) {
  const mit = await imguiLicence();
  const terms = mit.slice(mit.indexOf('Permission is hereby granted'));
  return [...works, ...RUNTIME_WORKS, 'Each of the above is under the MIT License:', terms, LLVM_NOTE].join('\n\n');
}

export const libraryNotices = () => noticesWithRuntime([]);

export async function pageNotices() {
  const code = await noticesWithRuntime([
    `Dear ImGui\n${(await imguiLicence()).match(/^Copyright .*/m)}`,
    'stb_rect_pack, stb_textedit and stb_truetype, in Dear ImGui\nCopyright (c) 2017 Sean Barrett',
  ]);
  return `${code}\n\nInter\n${await readText('node_modules/@expo-google-fonts/inter/LICENSE_FONT')}`;
}
