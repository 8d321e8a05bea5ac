export { ROOT, folderWith } from "./files";
