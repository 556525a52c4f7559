// Lemmas 2 to 4: how far one guard gets from a point, and where such a guard may stand.
//   deno run -A examples/covering_region.ts
import { coveringRegion, farthestReach, plot, Polygon, sideBySide } from "../mod.ts";

const rooms = Polygon.from([[0, 0], [6, 0], [6, 4], [4, 4], [4, 1], [3, 1], [3, 4], [0, 4]]);
const region = coveringRegion(rooms.chain([3, 3], [6, 0]));
const reach = farthestReach(rooms, [3, 3]);
console.log(`${region}\n${reach}`);

await sideBySide([plot(region), plot(reach)]).save("covering_region.png");
console.log("Wrote covering_region.png");
