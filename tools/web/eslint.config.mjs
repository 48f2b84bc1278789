import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["gateway/**"], languageOptions: { globals: globals.browser } },
  { files: ["e2e/**"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
];
