/** What a page's script may import, as `@vgcs/report/browser`. Nothing here needs Node. */
export { pairList, rowDetails } from "./ladder/details";
export { counted, timeSpanText } from "./ladder/labels";
export type { Filter, Row } from "./ladder/model";
export { Ladder, type LadderOptions } from "./ladder/view";
