import {
  InputError,
  parseGuarding,
  Point,
  Polygon,
  type ResultDocument,
  sees,
  shapes,
  solve,
  verify,
} from "../../../mod.ts";
import { anyPolygon, check, fc, U_SHAPE, wallPoints } from "../../arbitraries.ts";
import { assert, assertEquals, assertMatch, assertThrows } from "../../assert.ts";

const documentOf = (points = U_SHAPE): ResultDocument => solve(Polygon.from(points)).toJSON();
const faults = (document: ResultDocument) => verify(document).problems.join("\n");

Deno.test("verify names the gap that a dropped guard leaves", () => {
  check(fc.property(anyPolygon(), fc.nat(99), (points, pick) => {
    const document = documentOf(points);
    document.guards.splice(pick % document.count--, 1);
    assertMatch(faults(document), /^Gap: no guard watches the wall from/);
  }));
});

Deno.test("verify accepts a moved guard exactly when it still sees every point of its chain", () => {
  check(
    fc.property(anyPolygon(), fc.nat(99), (points, pick) => {
      const polygon = Polygon.from(points), guarding = solve(polygon), i = pick % guarding.count;
      for (const at of [...wallPoints(polygon, 2), Point.from([-1, -1])]) {
        const document = guarding.toJSON();
        document.guards[i].at = at.toJSON();
        document.guards[i].exact.at = at.exact;
        const covers = guarding.guards[i].chain.points.every((point) => sees(polygon, at, point));
        assertMatch(faults(document), covers ? /^$/ : new RegExp(`^Guard ${i} at`));
      }
    }),
    50,
  );
});

Deno.test("verify rejects an inflated bound, with or without points made up to back it", () => {
  check(
    fc.property(
      anyPolygon(),
      fc.array(fc.nat(999), { minLength: 2, maxLength: 30 }),
      (points, picks) => {
        const document = documentOf(points), wall = wallPoints(Polygon.from(points), 4);
        document.lowerBound++;
        assertMatch(faults(document), /witness proves only/);
        document.witness.points = picks.map((k) => k % wall.length).sort((a, b) => a - b)
          .map((k) => wall[k].exact);
        assertMatch(faults(document), /[Ww]itness/);
      },
    ),
  );
});

Deno.test("verify names the witness interval that one guard gets past", () => {
  const document = documentOf();
  document.witness.points = [["0", "0"], ["3", "0"], ["0", "0"]];
  assertMatch(faults(document), /^Witness interval 0-1 fails: a guard at .* to beyond \(3, 0\)/);
});

Deno.test("verify catches a wrong count, doubles that lie, and points off the boundary", () => {
  const edits: [(document: ResultDocument) => unknown, RegExp][] = [
    [(d) => d.count = 1, /count is 1, but the result lists 2 guards/],
    [(d) => d.guards[0].at[0] += 0.5, /Guard 0 .* "at" that differs/],
    [(d) => d.guards[1].exact.to = ["1/2", "1/2"], /Guard 1 .* not on the boundary/],
    [(d) => d.witness.points[1] = ["9", "9"], /Witness point 1, \(9, 9\), is not on the boundary/],
    [(d) => d.witness.points[1] = d.witness.points[0], /repeats/],
  ];
  for (const [edit, expected] of edits) {
    const document = documentOf();
    edit(document);
    assertMatch(faults(document), expected);
  }
});

Deno.test("verify takes a guarding that was copied and changed", () => {
  const guarding = solve(Polygon.from(U_SHAPE));
  const copy = (changes: object) => verify({ ...guarding, ...changes } as typeof guarding).ok;
  assert(copy({ guards: guarding.guards.map((guard) => ({ ...guard })) }));
  assert(!copy({ guards: guarding.guards.map((guard) => ({ ...guard, at: [3, 2] })) }));
  assert(!copy({ guards: guarding.guards.slice(1) }) && !copy({ lowerBound: 3 }));
});

Deno.test("what is not a result is a typed error", () => {
  const good = documentOf();
  const cases: [unknown, string][] = [
    ["{", "not JSON"],
    [[], "Expected a result"],
    [{ ...good, format: undefined }, '"format"'],
    [{ ...good, format: "contiguous-guarding/3" }, "later release"],
    [{ ...good, guards: [{ exact: { at: ["x", "0"] } }] }, "guards[0].exact.at"],
    [{ ...good, lowerBound: "2" }, '"lowerBound"'],
    [{ ...good, witness: { points: 3 } }, '"witness.points"'],
  ];
  for (const [bad, text] of cases) {
    assertEquals(assertThrows(() => verify(bad as string), InputError, text).code, "bad-result");
  }
});

Deno.test("a result file opens whole, with its name, its problem and its vertex numbers", () => {
  const points = U_SHAPE.toReversed().toSpliced(2, 0, U_SHAPE.at(-2)!);
  const polygon = Polygon.from(points, { name: "U", geographic: true, yDown: true });
  const stretch = { from: [1, 0], to: [1, 1.5] };
  for (const guarding of [solve(polygon), solve(polygon, { vertexGuards: true, stretch })]) {
    assertEquals(guarding.toJSON().vertexNumbers, [0, 1, 3, 4, 5, 6, 7, 8]);
    assertEquals(parseGuarding(JSON.stringify(guarding)).toJSON(), guarding.toJSON());
  }
});

Deno.test("a file of format 1 with only the required fields opens and verifies", () => {
  const file = `{
    "format": "contiguous-guarding/1", "method": "optimal", "count": 2, "lowerBound": 2,
    "polygon": [["0","0"],["3","0"],["3","2"],["2","2"],["2","1"],["1","1"],["1","2"],["0","2"]],
    "guards": [
      { "at": [2, 0], "from": [0, 0], "to": [1, 1],
        "exact": { "at": ["2", "0"], "from": ["0", "0"], "to": ["1", "1"] } },
      { "at": [0.5, 0], "from": [1, 1], "to": [0, 0],
        "exact": { "at": ["1/2", "0"], "from": ["1", "1"], "to": ["0", "0"] } }
    ],
    "witness": { "points": [["1", "1"], ["3", "2"], ["1", "1"]] }
  }`;
  assertEquals(verify(file), { ok: true, problems: [] });
  assertEquals(`${parseGuarding(file)}`, "2 guards, proven optimal");
});

Deno.test("a long witness verifies, and fails when one point is moved back", () => {
  const guarding = solve(shapes.saw(2002, 0.167)), document = guarding.toJSON();
  assert(guarding.witness.turns > 50 && verify(document).ok);
  const { boundary } = guarding.polygon, { edge } = boundary.locate(guarding.witness.points[100]);
  document.witness.points[100] = boundary.point(boundary.previous(edge)).exact;
  assertEquals(verify(document).problems.map((text) => text.slice(0, 23)), [
    "Witness interval 99-100",
  ]);
});

Deno.test("verify reports its progress, and stops when its time is spent", () => {
  const guarding = solve(shapes.saw(200)), tasks: string[] = [];
  assert(verify(guarding, { progress: (_, task) => tasks.push(task) }).ok);
  assertEquals(tasks[0], "Checking the guards");
  const dawdle = () => {
    for (const start = Date.now(); Date.now() < start + 3;);
  };
  const late = () => verify(guarding, { timeBudget: 0.001, progress: dawdle });
  assertEquals(assertThrows(late, InputError).code, "budget");
  assertEquals([guarding].map(verify), [{ ok: true, problems: [] }]);
});
