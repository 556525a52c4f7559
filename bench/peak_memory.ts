// Solves the JSON pairs in a file, in a process of its own, and prints its peak memory in MB.
import { resourceUsage } from "node:process";
import { Polygon, solve } from "../mod.ts";

solve(Polygon.from(JSON.parse(Deno.readTextFileSync(Deno.args[0]))), { progress: false });
// On Linux, maxRSS starts from the peak of the parent process; VmHWM does not.
const status = Deno.build.os === "linux" ? Deno.readTextFileSync("/proc/self/status") : "";
console.log(Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? resourceUsage().maxRSS) / 1024);
