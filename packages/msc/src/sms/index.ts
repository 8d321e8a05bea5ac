/** The MSC's part in short messages (11.3.9). */
import type { Exchange, Service } from "../seams";
import { Deliveries } from "./deliveries";
import { GroupMessages } from "./group-messages";
import { Submissions } from "./submissions";

export const shortMessageServices = (msc: Exchange): Service[] => [
  new GroupMessages(msc),
  new Deliveries(msc),
  new Submissions(msc),
];
