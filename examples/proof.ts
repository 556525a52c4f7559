// A result file carries its own proof: anyone can check it, and a false one fails.
//   deno run examples/proof.ts
import { shapes, solve, verify } from "../mod.ts";

const saved = JSON.stringify(solve(shapes.cathedral()));
console.log("As saved:", verify(saved));

const fewer = JSON.parse(saved);
fewer.guards.pop();
fewer.count--;
console.log("With a guard dropped:", verify(fewer));

const boastful = JSON.parse(saved);
boastful.lowerBound++;
console.log("With the bound raised:", verify(boastful));
