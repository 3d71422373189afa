/** As kMaxFileBytes in core/base/limits.h. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;
/** LZW can take two bytes for each byte of an original; docs/compression.md has the bounds. */
export const MAX_BEAD_BYTES = 2 * MAX_FILE_BYTES + 2 ** 20;
