// What a session holds beside the application's values. Release 44eb3d4 passes over these names.

/** The session's own attributes share it with scoped beans, so their names carry this prefix. */
export const ATTRIBUTE = 'attribute:';
/** Every write replaces it, so a condition on it covers the whole session. */
export const VERSION = '~v';
/** The milliseconds given to `keepFor`, or 0 for a cookie that ends with the browser. */
export const KEEP = '~keep';
/** When a cookie with a `Max-Age` was last sent. */
export const COOKIE_SENT = '~sent';
/** `[handle, key]`, where the handle is no longer the key. */
export const HANDLE = '~handle';
/** The id of the express-session that this one has taken the place of. */
export const ADOPTED = '~adopted';
/** Whose beans it holds. */
export const OWNER = '~owner';
/** Marks an entry of the store that is no session. */
export const RECORD = '~record';
