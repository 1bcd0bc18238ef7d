export { openFile, readSchema, type OpenedFile, type OpenFileOptions } from "../files/open.js";
