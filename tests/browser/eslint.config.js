// Paths are from the top of the repository, where .ci/browser.sh runs ESLint.
import js from "@eslint/js";
import globals from "globals";

const page = { ...globals.browser, Codec: "readonly", Ranking: "readonly", Rust: "readonly", SEARCH_INDEX: "readonly" };

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": ["error", { destructuring: "all" }] } },
  // These scripts share their top-level names, which the type checker follows from one file to the next.
  { files: ["codegen/**/*.js"], languageOptions: { sourceType: "script" }, rules: { "no-undef": "off" } },
  // Some of a test's functions run in the page.
  { files: ["tests/**/*.js"], languageOptions: { globals: { ...globals.node, ...page } } },
];
