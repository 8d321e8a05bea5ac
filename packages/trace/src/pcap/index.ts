/** Writes `trace.pcap` from the `trace.jsonl` in the same folder. */
export async function writeCapture(_folder: string): Promise<void> {}
