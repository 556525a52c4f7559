// From a building with columns to a camera plan: how many, where, and which way each one points.
// The plan is in two dimensions and of walls, and each camera watches one unbroken stretch.
//   deno run --allow-read --allow-write examples/cameras.ts [FILE]
import {
  type CameraLimits,
  InputError,
  plot,
  readPolygon,
  shapes,
  solve,
  toCsv,
  verify,
} from "../mod.ts";

const [file] = Deno.args;

try {
  const building = file ? await readPolygon(file) : shapes.station();
  console.log(`${building}\n${solve(building)}`);

  // Each limit in turn, on top of those before it.
  let camera: CameraLimits = {};
  for (const limit of [{ fieldOfView: 110 }, { range: 15 }, { maxIncidence: 70 }]) {
    camera = { ...camera, ...limit };
    console.log(`${solve(building, { camera })}`);
  }

  const plan = solve(building, { camera });
  console.table(plan.guards.map(({ at, ring, aim, fieldOfView }) => ({
    x: Number(at.x.toPrecision(8)),
    y: Number(at.y.toPrecision(8)),
    watches: ring === 0 ? "the outer wall" : `hole ${ring}`,
    aim: Math.round(aim),
    view: Math.ceil(fieldOfView),
  })));
  await Deno.writeTextFile("cameras.csv", toCsv(plan));
  await plot(plan).save("cameras.png");
  console.log(`Verified: ${verify(plan).ok}\nWrote cameras.csv and cameras.png`);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exit(1);
}
