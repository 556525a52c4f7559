// Starting again from another draft.
import type { Polygon } from "../../polygon/polygon.ts";
import * as shapes from "../../shapes/catalogue.ts";
import { draftOf } from "../draft.ts";
import { opened } from "../state.ts";
import type { Control } from "./view.ts";

const seed = (): number => 1 + Math.floor(Math.random() * 1e6);

const SHAPES: Record<string, () => Polygon> = {
  "Museum": shapes.museum,
  "Apartment": shapes.apartment,
  "Cathedral": shapes.cathedral,
  "Fortress": shapes.fortress,
  "Station": shapes.station,
  "Temple": shapes.temple,
  "Cloister": shapes.cloister,
  "Comb": () => shapes.comb(4),
  "Star": () => shapes.star(),
  "Staircase": () => shapes.staircase(),
  "Snowflake": () => shapes.koch(),
  "Spiral": () => shapes.spiral(),
  "The paper's Figure 7": shapes.figure7,
  "The paper's lower bound": () => shapes.lowerBound(),
  "Random": () => shapes.randomSimple(24, seed()),
  "Random, with holes": () => shapes.randomWithHoles(24, 2, seed()),
  "Random, right angles": () => shapes.randomOrthogonal(32, seed()),
};

export function shapeMenu(): Control {
  return {
    kind: "menu",
    label: "Shapes",
    choices: Object.keys(SHAPES).map((text) => ({ value: text, text })),
    set: (name) => ({ ...opened(draftOf(SHAPES[name]())), drawing: undefined }),
  };
}
