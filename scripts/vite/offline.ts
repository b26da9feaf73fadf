import type { PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/**
 * Caches every view and reader, and the single file, on the first visit, and the large OCR engine when it is first
 * used. A new release waits until the user takes it.
 */
export function offline(isDisabled: boolean): PluginOption {
  return VitePWA({
    disable: isDisabled,
    registerType: 'prompt',
    injectRegister: false,
    manifest: {
      name: 'Gasnetzvergleich',
      short_name: 'Gasnetz',
      description: 'Gas-Netzentgelte vergleichen, erklären und prüfen',
      lang: 'de',
      theme_color: '#0b6478',
      background_color: '#f4f6f7',
      icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
    },
    workbox: {
      globPatterns: ['index.html', 'assets/*', 'gasnetzvergleich.html'],
      globIgnores: ['assets/ocr-engine-*'],
      runtimeCaching: [
        {
          urlPattern: /\/assets\/ocr-engine-[\w-]+\.js$/,
          handler: 'CacheFirst',
          options: { cacheName: 'ocr-engine', expiration: { maxEntries: 1 }, matchOptions: { ignoreVary: true } },
        },
        {
          // What is not in this release may be in an earlier one. The function is copied into the service worker.
          urlPattern: /\/assets\/[^/]+$/,
          handler: async ({ request }) =>
            (await caches.match(request, { ignoreSearch: true, ignoreVary: true })) ?? fetch(request),
        },
      ],
      importScripts: ['keep-earlier-releases.js'],
      maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
      clientsClaim: true,
      // Routes live in the hash, so no other address needs the page.
      navigateFallback: null,
      ignoreURLParametersMatching: [/.*/],
    },
  });
}
