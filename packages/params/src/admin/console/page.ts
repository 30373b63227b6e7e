import { hash } from 'node:crypto';
import { respond } from '../responses.ts';
import style from './console.css?raw';
import markup from './console.html?raw';
import script from './console.js?raw';

// A browser hashes the text after it has turned CRLF into LF.
const inline = (text: string): string => text.replaceAll('\r\n', '\n');
const allow = (text: string): string => `'sha256-${hash('sha256', inline(text), 'base64')}'`;

export function consolePage(): Response {
  const policy = [
    "default-src 'none'",
    `script-src ${allow(script)}`,
    `style-src ${allow(style)}`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ];
  const page = markup
    .replace('<!-- style -->', () => `<style>${inline(style)}</style>`)
    .replace('<!-- script -->', () => `<script type="module">${inline(script)}</script>`);
  return respond(page, 'text/html', { 'content-security-policy': policy.join('; ') });
}
