export { type Child, fill, h, pageData, styled, themeButton } from "./dom";
