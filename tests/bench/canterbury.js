import { readdirSync, readFileSync } from 'node:fs';
import { sharedPath } from '../support/shared-data.js';

export const canterburyFiles = () =>
  readdirSync(sharedPath('data/canterbury')).map((name) => {
    const path = sharedPath(`data/canterbury/${name}`);
    return { name, path, bytes: readFileSync(path) };
  });
