// Solves the JSON pairs in a file, in a process of its own, and prints its peak memory in MB.
import { resourceUsage } from "node:process";
import { Polygon, solve } from "../mod.ts";

solve(Polygon.from(JSON.parse(Deno.readTextFileSync(Deno.args[0]))), { progress: false });
console.log(resourceUsage().maxRSS / 1024);
