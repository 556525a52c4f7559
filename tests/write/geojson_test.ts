// GeoJSON as GEOS and GDAL read it.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parsePolygon, Polygon, shapes, solve, toGeoJson } from "../../mod.ts";
import { anyPolygon, fc } from "../arbitraries.ts";
import { assertEquals, assertStringIncludes } from "../assert.ts";
import { shell } from "../cli/run.ts";
import { inFolder } from "../files.ts";
import { needs, variable } from "../permissions.ts";
import { outputOf, programPath } from "../programs.ts";
import { fault } from "../read/helpers.ts";

const test = needs("read", "write", "run", "env");
const WITH_GDAL = { ignore: !programPath("ogrinfo") && !variable("REQUIRE_READERS") };

Deno.test("holes are rings of the polygon, clockwise, and each guard tells its aim", () => {
  const guarding = solve(parsePolygon("POLYGON ((0 0, 0 9, 9 0), (1 1, 2 1, 1 2))"));
  const { features } = JSON.parse(toGeoJson(guarding));
  assertEquals(features[0].geometry.coordinates.join(" "), "0,0,9,0,0,9,0,0 1,1,1,2,2,1,1,1");
  const { ring, aim, fieldOfView } = features.at(-1).properties, last = guarding.guards.at(-1)!;
  assertEquals([ring, aim, fieldOfView], [1, last.aim, last.fieldOfView]);
});

test(
  "every feature is valid by GEOS, also where coordinates are rounded",
  () =>
    inFolder(async (folder) => {
      // Turned by an angle, walls that were in line with a guard are so only to within rounding.
      const turned = (points: number[][]) =>
        points.map(([x, y]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y]);
      const samples = fc.sample(anyPolygon(20), { numRuns: 100, seed: 1 });
      const polygons = [
        parsePolygon(readFileSync(fault("staircase-invalid-wedge.txt"), "utf8")),
        shapes.museum(),
        ...[...samples, ...samples.map(turned)].map((points) => Polygon.from(points)),
      ];
      const features = polygons.flatMap((polygon) =>
        JSON.parse(toGeoJson(solve(polygon))).features
      );
      await Deno.writeTextFile(
        `${folder}/all.geojson`,
        JSON.stringify({ type: "FeatureCollection", features }),
      );
      const sql = 'SELECT COUNT(*) AS found, SUM(ST_IsValid(geometry) = 0) AS bad FROM "all"';
      const report = await outputOf([
        "ogrinfo",
        "-dialect",
        "sqlite",
        "-sql",
        sql,
        `${folder}/all.geojson`,
      ]);
      const counts = new TextDecoder().decode(report).match(/(?<= = )\d+/g);
      assertEquals(counts, [`${features.length}`, "0"]);
    }),
  WITH_GDAL,
);

test(
  "GDAL finds the input's system in the output, and converts what is refused",
  () =>
    inFolder(async (folder) => {
      const [utm, osm] = ["geo-utm.geojson", "osm.osm"].map((name) => fileURLToPath(fault(name)));
      const written = await shell(
        `contiguous-guarding solve '${utm}' --out a.geojson; ogrinfo -so -al a.geojson`,
        folder,
      );
      assertStringIncludes(written.out, "UTM zone 32N");
      const { err } = await shell(`contiguous-guarding solve '${osm}'`, folder);
      const { out } = await shell(
        `${err.split("convert it: ")[1]}contiguous-guarding solve plan.geojson`,
        folder,
      );
      assertStringIncludes(out, "3 guards, proven optimal");
    }),
  WITH_GDAL,
);
