// polygon-clipping, as a second opinion on areas. It looks for two settings in the environment as
// it loads; shown an empty one, it takes its defaults and needs no permission.
import process from "node:process";

const { env } = process;
process.env = {};
export const { default: clipping } = await import("npm:polygon-clipping@0.15.7")
  .finally(() => void (process.env = env));
