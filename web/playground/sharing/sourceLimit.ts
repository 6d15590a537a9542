/** As in `syntax/src/limits.rs`; a test holds the two together. */
export const MAX_SOURCE_BYTES = 16 << 20;

export const SOURCE_LIMIT = `${MAX_SOURCE_BYTES >> 20} MiB`;
