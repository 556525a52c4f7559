// The paper's three algorithms and the two restrictions, side by side on one floor plan.
//   deno run examples/methods.ts
import { shapes, solve } from "../mod.ts";

const museum = shapes.museum();

for (const method of ["optimal", "paper", "greedy", "combinatorial"] as const) {
  console.log(`${method.padEnd(14)}${solve(museum, { method })}`);
}
for (const restriction of ["vertexGuards", "wholeEdges"]) {
  console.log(`${restriction.padEnd(14)}${solve(museum, { [restriction]: true })}`);
}
