import js from "@eslint/js";
import globals from "globals";

// The browser tests hold the first release's scripts; all others are linted too.
const FIRST_RELEASE = [
  "site/sw.js",
  "turbheat/bundle/compile.cjs",
];

export default [
  { ignores: [".venv/", "build/", "dist/", "public/", ...FIRST_RELEASE] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["site/**", "benchmarks/**", "tests/**"], languageOptions: { globals: { ...globals.browser, Bokeh: "readonly" } } },
  { files: ["site/{snapshot,worker}.js"], languageOptions: { sourceType: "script", globals: globals.worker } },
  { files: ["**/*.cjs"], languageOptions: { globals: globals.node } },
];
