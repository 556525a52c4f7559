// Solves a bundled floor plan, checks the proof and draws the result.
//   deno run -A examples/demo.ts [PICTURE]
import { plot, type Point, shapes, solve, verify } from "../mod.ts";

const [picture = "museum.svg"] = Deno.args;
const short = ({ x, y }: Point): string => `(${+x.toFixed(1)}, ${+y.toFixed(1)})`;

const museum = shapes.museum();
const guarding = solve(museum);

console.log(`${museum}\n${guarding}\n`);
for (const [i, { at, from, to }] of guarding.guards.entries()) {
  console.log(`Guard ${i} at ${short(at)} watches from ${short(from)} to ${short(to)}`);
}
console.log(`\n${guarding.witness}\nVerified: ${verify(guarding).ok}`);

await plot(guarding).save(picture);
console.log(`Wrote ${picture}`);
