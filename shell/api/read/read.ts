import { fail } from '../base/error';
import { MAX_FILE_BYTES } from '../base/limits';
import type { Native } from '../base/native';
import { checkOptions, pick } from '../base/option';
import { READ_OPTIONS } from '../options';
import type { Encoding, Format, Input, Message, PackedCode, ReadOptions } from '../types';


/** What web/api/read/file_request.h reads. */
export interface FileRequest {
  /** A string stands for its UTF-8. */
  bytes: Uint8Array | string;
  format?: Format;
  encoding?: Encoding;
  column?: string;
}

export interface CostList {
  costs: number[];
  unit?: string;
  notices: Message[];
}

/** A file's claim to be optimal proves nothing, so it is not passed on. */
export interface SavedCode {
  code: PackedCode;
  /** Counted anew from the table. */
  total: number;
  exactTotal: string;
  unit?: string;
  notices: Message[];
}

function checkSize(size: number): void {
  if (size > MAX_FILE_BYTES) {
    fail('file-too-large', 'The input is larger than the limit of {0} MB.', MAX_FILE_BYTES / 2 ** 20);
  }
}

/** The encoder would turn half a surrogate pair into U+FFFD without a word. */
function checkedText(text: unknown): string {
  if (typeof text !== 'string') fail('bad-option', 'The option "{0}" must be a string.', 'text');
  checkSize(text.length);
  const isWellFormed = (text as { isWellFormed?(): boolean }).isWellFormed?.();
  const half = isWellFormed ? -1 : text.search(/\p{Surrogate}/u);
  if (half >= 0) {
    const line = text.slice(0, half).split(/\r\n?|\n/).length;
    fail('bad-encoding', 'Line {0} holds half a character (a lone surrogate). Remove it or complete it.', line);
  }
  return text;
}

/** Not `instanceof`, which fails for an array from another frame. */
function viewBytes(bytes: unknown): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (/ArrayBuffer\]$/.test(Object.prototype.toString.call(bytes))) return new Uint8Array(bytes as ArrayBuffer);
  fail('bad-option', 'The option "bytes" must be a Uint8Array or an ArrayBuffer.');
}

/** From options that have passed `checkOptions`. */
export function fileRequest(options: ReadOptions): FileRequest {
  const { text, bytes, format = 'auto', encoding = 'auto' } = options;
  if ((text === undefined) === (bytes === undefined)) fail('bad-option', 'Give exactly one of "text" and "bytes".');
  const encodingName = READ_OPTIONS.encoding.respell(encoding);
  const content = text === undefined ? viewBytes(bytes) : checkedText(text);
  checkSize(content.length);
  return {
    ...pick(READ_OPTIONS, options),
    bytes: content,
    column: options.column?.toString(),
    format: format === 'auto' ? undefined : format,
    encoding: text !== undefined ? 'utf-8' : encodingName === 'auto' ? undefined : (encodingName as Encoding),
  };
}

export function readApi(native: Native) {
  return {
    /**
     * Finds a file's format, encoding, symbols and counts, and the costs if it states them. `excerpt` asks for that
     * many characters from the start of the message.
     */
    read(options: ReadOptions & { excerpt?: number }): Input {
      checkOptions(options, READ_OPTIONS, ['text', 'bytes', 'excerpt']);
      const { excerpt } = options;
      if (excerpt !== undefined && !((Number.isInteger(excerpt) || excerpt === Infinity) && excerpt >= 0)) {
        fail('bad-option', 'The option "{0}" must be a whole number, not negative.', 'excerpt');
      }
      return native.call<Input>('read', { ...fileRequest(options), excerpt: excerpt && Math.min(excerpt, MAX_FILE_BYTES) });
    },

    /** Reads a list of costs as people type it, such as `1,2,3` or `1,5 2,5 mm`. */
    readCosts(options: { text: string }): CostList {
      checkOptions(options, {}, ['text']);
      return native.call<CostList>('readCosts', { bytes: checkedText(options.text) });
    },

    /** Reads and checks a saved code, which is what `beadcode solve --json` writes. */
    readCode(options: Omit<ReadOptions, 'format' | 'column'>): SavedCode {
      checkOptions(options, { encoding: READ_OPTIONS.encoding }, ['text', 'bytes']);
      const saved = native.call<Omit<SavedCode, 'total'>>('readCode', fileRequest(options));
      return { ...saved, total: Number(saved.exactTotal) };
    },
  };
}
