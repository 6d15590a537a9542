export { shared as default } from "../../web/eslint.config.mjs";
