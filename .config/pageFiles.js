import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { transformWithOxc } from 'vite';

/** The icon travels in the page, which the single file needs and which saves the hosted one a request. */
export const inlineIcon = () => ({
  name: 'inline-icon',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html.replace(
        '/icon.svg',
        `data:image/svg+xml,${encodeURIComponent(readFileSync('public/icon.svg', 'utf8').trim())}`,
      ),
  },
});

/** The minifier leaves control characters bare in strings. HTML alters some, and they make a file look binary. */
export const escapeControls = () => ({
  name: 'escape-controls',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ code }) => code))
      chunk.code = chunk.code.replace(
        /[^\P{Cc}\n\t]/gu,
        (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
      );
  },
});

/** Writes the service worker, with the names of this build's files. */
export const offline = (source, singleFile) => ({
  name: 'offline',
  enforce: 'post',
  async generateBundle(_, bundle) {
    const files = Object.values(bundle);
    const release = {
      entry: files.find(({ isEntry }) => isEntry).fileName,
      assets: files
        .map(({ fileName }) => fileName)
        .filter((name) => name.startsWith('assets/'))
        .sort(),
      singleFile,
    };
    // The page names the entry and the style sheet, and the entry every other file, each by a hash of its contents.
    release.id = createHash('sha256').update(bundle['index.html'].source).digest('hex').slice(0, 12);
    const { code } = await transformWithOxc(readFileSync(source, 'utf8'), source);
    this.emitFile({
      type: 'asset',
      fileName: 'offline.js',
      source: `const RELEASE = ${JSON.stringify(release)};\n${code.replace(/^export \{\};$/m, '')}`,
    });
  },
});
