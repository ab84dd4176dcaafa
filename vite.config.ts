import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { printFonts } from './.config/printFonts.js';

const page: ViteUserConfig = {
  base: './',
  plugins: [react(), printFonts()],
  build: { outDir: 'dist/page', target: 'es2023', chunkSizeWarningLimit: 1500 },
  worker: { format: 'es' },
  test: { include: ['src/**/*.test.ts'], setupFiles: ['.config/vitest-setup.js'], testTimeout: 60_000 },
};

// CommonJS with everything bundled: Node starts it sooner, and the package needs no dependencies.
const cli: ViteUserConfig = {
  publicDir: false,
  plugins: [printFonts()],
  // Without "node" among the conditions, pdfkit and its parts carry their tables instead of reading them from disk.
  ssr: { noExternal: true, resolve: { conditions: ['module'] } },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', thread: 'src/cli/thread.ts' },
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  },
};

const lib: ViteUserConfig = {
  publicDir: false,
  build: {
    outDir: 'dist/lib',
    target: 'es2023',
    minify: false,
    lib: { entry: 'src/core/index.ts', formats: ['es'], fileName: 'index' },
  },
};

export default defineConfig(({ mode }) => ({ logLevel: 'warn', ...({ cli, lib }[mode] ?? page) }));
