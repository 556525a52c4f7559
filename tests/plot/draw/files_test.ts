// The pictures of what a file holds: its possible floors, and the fault in its outline.
import { compose, newPen } from "../../../lib/plot/overlay.ts";
import { NotSimpleError, parsePlan, parsePolygon, plot, type ReadOptions } from "../../../mod.ts";
import { assert, assertEquals, assertThrows } from "../../assert.ts";
import { drawn, words } from "../scene.ts";

const faultOf = (text: string, options?: ReadOptions) =>
  assertThrows(() => parsePolygon(text, options), NotSimpleError) as NotSimpleError;

Deno.test("a fault is drawn the same way up as its polygon would be", async () => {
  const isDown = async (text: string, options?: ReadOptions) => {
    const all = await drawn(plot(faultOf(text, options)));
    const [low, high] = [0, 1].map((number) =>
      all.find(({ tooltip }) => tooltip?.startsWith(`vertex ${number} `))!.points[0][1]
    );
    return low < high;
  };
  const svg = '<svg><polygon points="0,0 9,6 9,0 0,4"/></svg>', csv = "0,0\n9,6\n9,0\n0,4";
  assertEquals([await isDown(svg), await isDown(csv)], [true, false]);
  assertEquals([await isDown(svg, { yDown: false }), await isDown(csv, { yDown: true })], [
    false,
    true,
  ]);
});

Deno.test("a fault numbers the ends of its edges as the input does, past a repeated point", () => {
  const { marks } = compose(faultOf("0,0\n0,0\n9,6\n9,0\n0,4"), newPen());
  assertEquals(
    marks.flatMap((mark) => mark.kind === "label" ? `${mark.text} ${mark.at}` : []),
    ["0 (0, 0)", "2 (9, 6)", "3 (9, 0)", "4 (0, 4)"],
  );
});

Deno.test("a plan has a key, and labels a room off the column in its middle", async () => {
  const plan = parsePlan('<svg><path d="M0 0h20v20h-20z"/><path d="M9 9h2v2h-2z"/></svg>');
  const dots = compose(plan, newPen()).marks.filter((mark) => mark.kind === "dot");
  const onColumn = dots.filter(({ at }) => Math.max(Math.abs(at.x - 10), Math.abs(at.y - 10)) <= 1);
  assertEquals(onColumn.map(({ badge }) => badge), ["1"]);
  assert(dots.some(({ badge }) => badge === "0"));
  assert((await words(plot(plan))).includes("overlaps a likelier floor"));
});
