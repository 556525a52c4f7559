// A proven optimum for a large random polygon.
//   deno run examples/large.ts [VERTICES]
import { shapes, solve, verify } from "../mod.ts";

const polygon = shapes.randomSimple(Number(Deno.args[0] ?? 100_000));
const start = performance.now();
const guarding = solve(polygon);
console.log(`${polygon}\n${guarding}, in ${Math.round(performance.now() - start)} ms`);
console.log(`Verified: ${verify(guarding).ok}`);
