// Each is far above real use. docs/params/limits.md states them.

export const MAX_FILE_BYTES: number = 4 * 2 ** 20;
export const MAX_LINES = 500_000;
export const MAX_NESTING = 64;
export const MAX_NAME_LENGTH = 1024;
/** In one source, with every YAML alias counted in full. */
export const MAX_VALUES = 250_000;
/** Of its values and their whole dotted names, and of all that one parameter expands. */
export const MAX_SOURCE_CHARACTERS: number = 32 * 2 ** 20;
/** In all the sources of one merged section. Each step of a dotted key counts. */
export const MAX_MERGED_VALUES = 50_000;
export const MAX_REFERENCE_DEPTH = 32;
/** Of an expanded value, and of one given to `set`. */
export const MAX_VALUE_LENGTH: number = 2 ** 20;
export const MAX_BODY_BYTES: number = 64 * 2 ** 10;
