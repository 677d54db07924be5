// Builds the console and the phone page. The release build installs no dev dependency, so none is imported here.
import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [svelte()],
  build: {
    target: ["es2022", "safari16"],
    // The content security policy refuses fonts and worklets that are inlined as data.
    assetsInlineLimit: 0,
    rolldownOptions: { input: ["index.html", "field.html"] },
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
  },
});
