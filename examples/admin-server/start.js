// Run by `npm run example:react` and `npm run example:vue`.
import { startAdmin } from "./server.js";

const { url } = await startAdmin(process.argv[2]);
console.log(`The admin screen is at ${url}`);
