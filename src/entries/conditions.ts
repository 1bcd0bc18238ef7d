export { conditions } from "../library/built-in.js";
