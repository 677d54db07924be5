// Type-aware lint for sources and tests, and the two boundaries that the design sets.
import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import svelteConfig from "./svelte.config.js";

export default defineConfig(
  { ignores: ["dist", "test-results", "src/api/generated"] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: ["error", "always", { null: "ignore" }] },
  },
  {
    files: ["src/**/*.ts", "e2e/**/*.ts"],
    languageOptions: {
      parserOptions: { projectService: true, extraFileExtensions: [".svelte"] },
    },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
    },
  },
  {
    files: ["**/*.svelte", "**/*.svelte.ts"],
    languageOptions: { parserOptions: { parser: ts.parser, svelteConfig } },
  },
  {
    files: ["src/**/*.worklet.js"],
    languageOptions: { globals: globals.audioWorklet },
  },
  {
    files: ["public/*.worker.js"],
    languageOptions: { globals: globals.serviceworker },
  },
  {
    files: ["src/**"],
    ignores: ["src/map/**", "src/backend/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              group: ["*leaflet*", "@geoman-io/*"],
              message: "Leaflet stays inside src/map.",
            },
            {
              group: ["@tauri-apps/*"],
              message: "Reach the desktop through the Backend.",
            },
          ],
        },
      ],
    },
  },
);
