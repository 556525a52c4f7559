// An outline with a fault never becomes a polygon, so what its file says of it is kept here.
import type { NotSimpleError } from "../polygon/not_simple_error.ts";
import type { Polygon } from "../polygon/polygon.ts";

/** Which way up the outline of each fault that was read from a file is drawn. */
export const FAULT_BEARINGS: WeakMap<NotSimpleError, Pick<Polygon, "yDown" | "geographic">> =
  new WeakMap();
