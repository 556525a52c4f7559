import { parsePolygons } from "../../../mod.ts";
import { assertEquals, assertStringIncludes } from "../../assert.ts";
import { read, svg } from "../helpers.ts";

const shape = (id: string, more = "") => `<path id="${id}" d="M0 0h4v3z" ${more}/>`;
const seen = (body: string) =>
  parsePolygons(svg(body), { onNotice() {} }).map(({ name }) => name).join("");

Deno.test("the cascade decides which shapes are seen", () => {
  const cases = [
    `<style>.x{display:none}</style>${shape("a")}${shape("b", 'class="y x"')}`,
    `<style>#a{display:inline} path{display:none}</style>${shape("a")}${shape("b")}`,
    `<style>#b{display:none!important}</style>${shape("a")}${shape("b", 'style="display:block"')}`,
    `<style>/* } */ .x > path{display:none} a:hover{display:none}</style><g class="x"><g>${
      shape("a")
    }</g>${shape("b")}</g>`,
    `<style>.x path{visibility:hidden}</style>${shape("a")}<g class="x"><g>${shape("b")}</g></g>`,
    `<g visibility="hidden">${shape("a", 'visibility="visible"')}${shape("b")}</g>`,
    `<switch>${shape("b", 'systemLanguage="fr"')}${shape("c", 'requiredExtensions="x"')}${
      shape("a")
    }${shape("d")}</switch>`,
    `${shape("a")}<x:path xmlns:x="urn:other" id="b" d="M0 0h4v3z"/>`,
  ];
  for (const body of cases) assertEquals([body, seen(body)], [body, "a"]);
});

Deno.test("CSS moves shapes, and a rule that is beyond the reader gets a notice", () => {
  assertEquals(
    read(svg(shape("a", 'style="transform: translate(1px, 2px) rotate(90deg)"'))).ring,
    "1,2 1,6 -2,6",
  );
  assertEquals(
    read(svg(shape("a", 'transform="scale(2)" transform-origin="top right"'))).ring,
    "-200,0 -192,0 -192,6",
  );
  assertStringIncludes(read(svg(`<g clip-path="url(#c)">${shape("a")}</g>`)).notices, "clipped");
  for (const rule of ["[id=b]{display:none}", "@media print{path{display:none}}"]) {
    assertStringIncludes(read(svg(`<style>${rule}</style>${shape("a")}`)).notices, "not applied");
  }
});

Deno.test("an unpainted shape is no wall, and can still be picked", () => {
  const body = svg(`<rect id="box" width="3" height="2" fill="none"/>${shape("a")}`);
  assertEquals([read(body).polygon.name, read(body, { at: [2, 1] }).polygon.size], ["a", 3]);
  assertStringIncludes(read(body, { pick: "box" }).notices, "unpainted shape");
});
