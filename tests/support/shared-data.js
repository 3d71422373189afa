import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const sharedPath = (name) => fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));

/** Options for a test that reads ../shared/data. */
export const needsSharedData = { skip: !existsSync(sharedPath('data')) && 'skipped: ../shared/data is absent' };
