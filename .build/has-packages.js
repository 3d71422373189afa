// Exits with 0 when node_modules holds the versions of package-lock.json.
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

const isComplete = Object.entries(readJson('package-lock.json').packages).every(
  ([folder, { version, optional }]) => folder === '' || optional || readJson(`${folder}/package.json`).version === version,
);
process.exit(isComplete ? 0 : 1);
