import { defineConfig, passthroughImageService } from 'astro/config';

// `reprint build` adds the base path and the folders (scripts/build/compile.ts).
export default defineConfig({
  // Blogger's `slug.html` and the lists' `tag/index.html` side by side.
  build: { format: 'preserve', inlineStylesheets: 'never' },
  // The default, "jsx", eats the space before an element that starts a line.
  compressHTML: true,
  // Posts come with their Markdown and images already rendered.
  markdown: { syntaxHighlight: false },
  image: { service: passthroughImageService() },
  vite: {
    build: {
      // The content security policy allows no inline script or font.
      assetsInlineLimit: 0,
      modulePreload: false,
      // The first versions with light-dark(), which would otherwise be rewritten.
      cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    },
  },
});
