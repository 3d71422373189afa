// The tab's work in sessionStorage. tests/samples/work-v1.json is a sample of the format.
import { fromBase64 } from '../api/base/base64';
import { isRecord } from '../embed/protocol';
import type { ReceivedFile } from './host';

const VERSION = 1;
/** Browsers store about five million characters for each site, and Base64 needs four for three bytes. */
const MAX_STORED_BYTES = 3_000_000;

/** What a link cannot say stands beside `parameters`. */
export interface Work {
  /** Input, settings and views, as a link's fragment. */
  parameters: string;
  /** Where the costs, the unit and the bead names come from. */
  example: string;
  encoding: string;
  costsAreTheUsers: boolean;
  costsArePinned: boolean;
  statedCosts: string;
  isEdited: boolean;
  /** The input that a link or the embedding page has set last. */
  linkedInput: string;
}

const FIELD_TYPES: Record<keyof Work | 'link', string> = {
  link: 'string',
  parameters: 'string',
  example: 'string',
  encoding: 'string',
  costsAreTheUsers: 'boolean',
  costsArePinned: 'boolean',
  statedCosts: 'string',
  isEdited: 'boolean',
  linkedInput: 'string',
};

/** A file that was too large to store has no content. */
export interface WorkFile extends Pick<ReceivedFile, 'name' | 'content'> {
  use: 'input' | 'compress';
}

function toBase64(bytes: Uint8Array): string {
  let characters = '';
  for (let at = 0; at < bytes.length; at += 8192) characters += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(characters);
}

function storedFiles(files: WorkFile[], room: number): string {
  const encoded = files.map(({ name, use, content }) => {
    if (!(content instanceof Uint8Array) || content.length > room) return { name, use };
    room -= content.length;
    return { name, use, base64: toBase64(content) };
  });
  return JSON.stringify(encoded);
}

/** Every failure of the storage is silent: a sandbox or a setting may forbid it, and it may be full. */
function stored(key: string): string | null {
  try {
    return sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

/** What cannot be replaced goes, so that older work never comes back as the newest. */
function store(key: string, text: string): boolean {
  try {
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Holds for all Beadcode pages and frames in the tab. */
const SCREEN_READER_KEY = `beadcode-screen-reader-v${VERSION}`;
export const usesScreenReader = (): boolean => stored(SCREEN_READER_KEY) === 'true';
export const noteScreenReader = (isUsed: boolean): boolean => store(SCREEN_READER_KEY, String(isUsed));

export class StoredWork {
  readonly #key: string;
  #record = '';
  #files?: WorkFile[];

  constructor(key: string) {
    this.#key = key;
  }

  /** `link` is the fragment under which the work was done. */
  read(): { link: string; work: Work; files: WorkFile[] } | undefined {
    try {
      const record: unknown = JSON.parse(stored(this.#key) ?? '');
      if (!isRecord(record) || record.version !== VERSION) return undefined;
      if (!Object.entries(FIELD_TYPES).every(([name, type]) => typeof record[name] === type)) return undefined;
      const encoded: (WorkFile & { base64?: string })[] = JSON.parse(stored(`${this.#key} files`) ?? '[]');
      const files = encoded.map(({ name, use, base64 }) => ({ name: String(name), use, content: base64 === undefined ? undefined : fromBase64(base64) }));
      return { link: record.link as string, work: record as unknown as Work, files };
    } catch {
      return undefined;
    }
  }

  write(link: string, work: Work, files: WorkFile[]): void {
    const record = JSON.stringify({ version: VERSION, link, ...work });
    const hasSameFiles = this.#files?.length === files.length && files.every(({ name, content }, at) => name === this.#files?.[at].name && content === this.#files[at].content);
    if (hasSameFiles && record === this.#record) return;
    this.#record = record;
    this.#files = files;
    const storeFiles = (room: number) => store(`${this.#key} files`, storedFiles(files, room));
    if (!hasSameFiles && !storeFiles(MAX_STORED_BYTES)) storeFiles(0);
    if (!store(this.#key, record) && storeFiles(0)) store(this.#key, record);
  }
}
