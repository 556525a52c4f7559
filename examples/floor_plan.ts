// From a file of your own to a table of cameras and a picture to explore in a browser.
//   deno run -A examples/floor_plan.ts [FILE]
import { InputError, plot, readPolygon, solve, toCsv } from "../mod.ts";

const [file = new URL("data/gallery.csv", import.meta.url)] = Deno.args;

try {
  const guarding = solve(await readPolygon(file));
  await Deno.writeTextFile("guards.csv", toCsv(guarding));
  await plot(guarding).save("guards.html");
  console.log(`${guarding}\nWrote guards.csv and guards.html`);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exit(1);
}
