import js from "@eslint/js";

const globals = { __dirname: "readonly", console: "readonly", process: "readonly", WebAssembly: "readonly" };

export default [
  js.configs.recommended,
  { languageOptions: { globals } },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
];
