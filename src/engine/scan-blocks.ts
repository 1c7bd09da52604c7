import type { Sink } from "../sources/sink.js";
import { Feed } from "./feed.js";
import type { Call } from "./reduction.js";

/** Reduces what a source sends a sink. `send` runs no user code, so it may be called twice. */
export function scanBlocks(call: Call, send: (sink: Sink) => void, isFirst = true): unknown {
  const feed = new Feed(call).begin();
  if (isFirst) feed.accumulator.mayEstimate?.(() => scanBlocks(call, send, false));
  send(feed);
  return feed.result();
}
