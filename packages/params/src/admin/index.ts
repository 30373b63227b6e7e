export { type Access, createToken } from './access.ts';
export { adminHandler, type AdminOptions } from './handler.ts';
export { type AdminServer, serveAdmin, type ServeAdminOptions } from './serve.ts';
