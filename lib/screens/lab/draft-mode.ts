import { readFileSync } from 'node:fs';
import path from 'node:path';

// `res.setDraftMode` would send the build's one secret to the browser. Whoever has it can bypass
// and regenerate every cached page, so it is not for anonymous visitors. They get a cookie that
// means nothing to Next, and proxy.ts swaps it for the real one on the draft specimen alone.

export function draftCookie(enabled: boolean): string {
  return `lab-draft=on; Path=/; HttpOnly; SameSite=Lax; Max-Age=${enabled ? 3600 : 0}`;
}

/** The `Cookie` header that puts one request into draft mode. It must never reach a browser. */
export function bypassCookie(appRoot: string): string {
  const build = process.env.NODE_ENV === 'development' ? '.next/dev' : '.next';
  const file = path.join(/* turbopackIgnore: true */ appRoot, build, 'server/preview-props.json');
  return `__prerender_bypass=${JSON.parse(readFileSync(file, 'utf8')).previewModeId}`;
}
