import { candidateGuards, extensions, type Point, Polygon, shapes } from "../../mod.ts";
import { Lens } from "../../lib/explore/lens.ts";
import { standAt } from "../../lib/explore/modes/standing.ts";
import { Pointer } from "../../lib/explore/pointer.ts";
import { assert, assertAlmostEquals, assertEquals } from "../assert.ts";

const lensOf = (polygon: Polygon) => Lens.fitting(polygon.vertices, polygon, [700, 500]);

Deno.test("a pixel names a point within a pixel of it, at any size, offset and bearing", () => {
  const ring = [[0n, 0n], [40n, 0n], [40n, 30n], [0n, 10n]];
  const polygons = [
    Polygon.from(ring),
    Polygon.from(ring, { yDown: true }),
    Polygon.from(ring.map(([x, y]) => [x + 10n ** 30n, y - 10n ** 25n])),
    Polygon.from(ring.map((point) => point.map((value) => `${value}e-40`))),
    Polygon.from(ring.map((point) => point.map((value) => `${value}e200`))),
    Polygon.from(ring.map(([x, y]) => [`2.33${x}`, `68.86${y}`]), { geographic: true }),
  ];
  for (const polygon of polygons) {
    for (const lens of [lensOf(polygon), lensOf(polygon).moved([90, 80], [300, 200], 37)]) {
      const pointer = new Pointer(lens, [123.4, 321.9], 10);
      assert(pointer.distanceTo(pointer.point()) < 1, `${polygon.vertices}`);
      assert(pointer.distanceTo(pointer.point(true)) < 20);
      assert(polygon.boundary.find(pointer.onWall(polygon)));
      assert(polygon.contains(pointer.inside(polygon)));
    }
  }
});

Deno.test("a zoom holds the point under the pointer still", () => {
  const lens = lensOf(shapes.museum()), moved = lens.moved([100, 50], [130, 90], 2.5);
  const [x, y] = moved.pixel(lens.placeAt([100, 50]));
  assertAlmostEquals(x, 130);
  assertAlmostEquals(y, 90);
  assertEquals(moved.zoom, 2.5);
});

Deno.test("a guard snaps exactly to each point of Q, and onto each extension", () => {
  const polygon = shapes.figure7(), whole = lensOf(polygon);
  const near = (point: Point) => {
    const lens = whole.moved(whole.pixelOf(point), [350, 250], 500);
    return new Pointer(lens, [353, 247], 11);
  };
  for (const point of candidateGuards(polygon).points) {
    assertEquals(standAt(near(point), polygon, true).exact, point.exact);
  }
  for (const extension of extensions(polygon)) {
    const pointer = near(extension.pointAt("100/257"));
    assert(extension.contains(standAt(pointer, polygon, true)), `${extension}`);
  }
});
