import { readFile } from 'node:fs/promises';
import { inRepository } from './built-files.js';

/** All that the page holds under the MIT licence. */
const MIT_WORKS = [
  'Dear ImGui\nCopyright (c) 2014-2021 Omar Cornut',
  'imgui-ts, the npm package of Dear ImGui\nCopyright (c) 2021 shang chou',
  'stb_textedit, in Dear ImGui\nCopyright (c) 2017 Sean Barrett',
  'Emscripten, with Embind and its GLFW\nCopyright (c) 2010-2014 Emscripten authors',
  'musl\nCopyright (c) 2005-2020 Rich Felker, et al.',
];
const LLVM_NOTE =
  "libc++, libc++abi, libunwind and compiler-rt\nFrom the LLVM Project, under the Apache License 2.0 with LLVM Exceptions.";

/** @param {string} path */
const licence = async (path) => (await readFile(inRepository(`node_modules/${path}`), 'utf8')).replaceAll('\r', '');

/** The licences of the third-party code and font in the page, as plain text. */
export async function thirdPartyNotices() {
  const mit = await licence('@zhobo63/imgui-ts/LICENSE');
  const mitTerms = mit.slice(mit.indexOf('Permission is hereby granted')).trim();
  const inter = await licence('@expo-google-fonts/inter/LICENSE_FONT');
  const parts = [...MIT_WORKS, 'Each of the above is under the MIT License:', mitTerms, LLVM_NOTE, `Inter\n${inter.trim()}`];
  return parts.join('\n\n');
}
