import { svelte } from '@sveltejs/vite-plugin-svelte';
import { fileURLToPath } from 'node:url';
import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { PAGE_POLICY } from './src/cli/policy.ts';

/** Only in the build: the development server needs inline styles. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />\n    <title>`,
    ),
};

/**
 * WebKit runs a worker's entry again when a chunk imports it. An entry that may export nothing
 * extra leaves shared code to other chunks. A plugin, as Vite overrides this option for workers.
 */
const unimportedEntries = (): Plugin => ({
  name: 'unimported-entries',
  options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
});

const app: UserConfig = {
  root: 'src/ui',
  publicDir: '../../public',
  // Relative addresses let the build run under any sub-path.
  base: './',
  worker: { format: 'es', plugins: () => [unimportedEntries()] },
  build: {
    outDir: '../../dist/app',
    emptyOutDir: true,
    // Else what the first screen shares with the others would be split into some thirty chunks.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            {
              name: 'shell',
              tags: ['$initial'],
              test: (id) => !/ui[\\/](main\.ts|index\.html|styles)/.test(id),
            },
          ],
        },
      },
    },
  },
  // write-excel-file has no setting for how it zips.
  resolve: {
    alias: {
      '../zip/zipToArrayBuffer.js': fileURLToPath(new URL('src/sheets/export/zip.ts', import.meta.url)),
    },
  },
  plugins: [
    svelte({ configFile: '../../svelte.config.js' }),
    contentSecurityPolicy,
    unimportedEntries(),
    VitePWA({
      injectRegister: false,
      manifest: {
        name: 'Pourplan',
        short_name: 'Pourplan',
        description: 'An offline production planner for sand foundries',
        display: 'standalone',
        theme_color: '#16181d',
        background_color: '#16181d',
        icons: [
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
      includeManifestIcons: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,wasm,woff2,png,svg}'],
        clientsClaim: true,
        // Screens are named after the `#`, so any other address is another page of the host.
        navigateFallback: null,
        ignoreURLParametersMatching: [/^/],
        // At a host's root, this would also delete the caches of apps under its sub-paths.
        cleanupOutdatedCaches: false,
        // HiGHS has 3.5 MB.
        maximumFileSizeToCacheInBytes: 5 * 2 ** 20,
      },
    }),
  ],
};

const cli: UserConfig = {
  publicDir: false,
  // Everything is bundled, so the installed package needs no dependencies.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { pourplan: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

// Bundled, so that the JavaScript rivals run as fast as they would in a product.
const bench: UserConfig = {
  publicDir: false,
  ssr: { noExternal: ['comlink'] },
  build: {
    ...cli.build,
    outDir: 'dist/bench',
    rolldownOptions: {
      ...cli.build!.rolldownOptions,
      input: {
        bench: 'tests/bench/main.ts',
        'plan-once': 'tests/bench/size/plan-once.ts',
        weeks: 'tests/bench/weeks/worker.ts',
        worker: 'src/cli/worker.ts',
      },
    },
  },
};

const patience = { expect: { poll: { timeout: 20_000 } }, testTimeout: 60_000, hookTimeout: 60_000 };
/** These keep a folder or a database for each file. The others share their modules, which saves a minute. */
const ISOLATED = ['tests/sheets/limits.test.ts', 'tests/{cli,store}/**/*.test.ts'];

const tests: UserConfig = {
  test: {
    globalSetup: 'tests/support/build-checked.ts',
    maxWorkers: 2,
    projects: [
      { test: { ...patience, name: 'isolated', include: ISOLATED } },
      {
        test: {
          ...patience,
          name: 'shared',
          include: ['tests/**/*.test.ts'],
          exclude: ISOLATED,
          isolate: false,
        },
      },
    ],
  },
};

export default defineConfig(({ command, mode }) => {
  // An install from git builds in the user's shell, and any other NODE_ENV gives an app that is never offline.
  if (command === 'build') process.env.NODE_ENV = 'production';
  return { test: tests, cli, bench }[mode] ?? app;
});
