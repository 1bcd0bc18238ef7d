export { french, german, spanish, welsh } from "../locales/index.js";
