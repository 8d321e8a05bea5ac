export { ROOT, folderWith } from "./files";
export { DRIVERS, header, sent, timed } from "./trace-lines";
