// The JavaScript ends of the core's ByteSource and ByteSink; web/api/compress/compress.cpp calls them.

export interface Heap {
  HEAPU8: Uint8Array;
}

export class ByteSource {
  readonly size: number;

  constructor(
    private readonly heap: Heap,
    private readonly bytes: Uint8Array,
  ) {
    this.size = bytes.length;
  }

  read(offset: number, address: number, length: number): void {
    this.heap.HEAPU8.set(new Uint8Array(this.bytes.buffer, this.bytes.byteOffset + offset, length), address);
  }
}

/** Each growth copies what is there; with a factor of 8 that is a seventh of the output in all. */
const GROWTH = 8;
/** A larger result stays a view of its buffer, since a copy would double the memory. Pages never written take none. */
const LARGEST_TRIMMED_BYTES = 2 ** 24;
/** Shared, since making an empty array is a noticeable part of the time for a small file. */
const NO_ROOM = new Uint8Array(0);

export class ByteSink {
  /** What the core expects at most. It may come from a header, so room follows the bytes that really exist. */
  limit = 0;
  private room = NO_ROOM;
  private size = 0;

  constructor(
    private readonly heap: Heap,
    private readonly inputSize: number,
  ) {}

  /** False when there is no memory. */
  write(offset: number, address: number, length: number): boolean {
    const end = offset + length;
    if (end > this.room.length && !this.grow(end)) return false;
    this.room.set(this.heap.HEAPU8.subarray(address, address + length), offset);
    this.size = Math.max(this.size, end);
    return true;
  }

  bytes(): Uint8Array<ArrayBuffer> {
    if (this.size === this.room.length && this.size > 0) return this.room;
    return this.size > LARGEST_TRIMMED_BYTES ? this.room.subarray(0, this.size) : this.room.slice(0, this.size);
  }

  private grow(needed: number): boolean {
    try {
      const larger = new Uint8Array(Math.min(this.limit, GROWTH * Math.max(needed, this.inputSize)));
      if (this.size > 0) larger.set(this.room);
      this.room = larger;
      return true;
    } catch {
      return false;
    }
  }
}
