export { Gcr } from "./gcr";
export { Hlr } from "./hlr";
export { Vlr } from "./vlr";
