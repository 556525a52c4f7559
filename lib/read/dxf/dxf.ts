import { InputError } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import { type Contents, nameFrom, namesFrom } from "../contents.ts";
import {
  compose,
  IDENTITY,
  type Matrix,
  ONE,
  rotation,
  scaling,
  transformed,
  translation,
  ZERO,
} from "../drawn/affine.ts";
import { type Ink, Sheet } from "../drawn/sheet.ts";
import { checkDepth } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { DRAWERS } from "./entities.ts";
import {
  type Entity,
  exactIn,
  FLAGS,
  LAYER,
  NAME,
  numberIn,
  pointIn,
  sectionsOf,
  TEXT,
  textIn,
  X,
} from "./groups.ts";

const INVISIBLE = 60, COLOR = 62, PAPER_SPACE = 67, NORMAL = [210, 220, 230];
const FROZEN = 1, SPATIAL = 8, MESH = 16 | 64;
/** The entities whose points are in the drawing's coordinates, whatever their plane. */
const IN_WORLD = ["LINE", "ELLIPSE", "SPLINE", "MLINE", "MTEXT"];
const PARTS = ["VERTEX", "ATTRIB", "SEQEND"];

/** Where the entities of the model, or of a block in it, are drawn. */
interface Frame {
  readonly matrix: Matrix;
  /** The layers of the inserts round them, the innermost first. */
  readonly layers: readonly string[];
  readonly depth: number;
}

/** Reads the lines and shapes that are seen in the model space of an ASCII DXF drawing. */
export function readDxf(text: string, contents: Contents, options: ReadOptions): void {
  const sections = sectionsOf(text), sheet = new Sheet(contents, options.tolerance);
  const model = new Model(sheet, sections.get("TABLES") ?? [], sections.get("BLOCKS") ?? []);
  model.draw(sections.get("ENTITIES")!, { matrix: IDENTITY, layers: [], depth: 1 });
  sheet.finish();
}

/** Names are the same in any case. */
function keyOf(entity: Entity, code: number): string {
  return textIn(entity, code)?.toUpperCase() ?? "";
}

class Model {
  /** The layers that are not seen, with why. */
  readonly #unseen = new Map<string, "frozen" | "hidden">();
  /** Each block's own entry, and then its entities. */
  readonly #blocks = new Map<string, Entity[]>();

  constructor(readonly sheet: Sheet, tables: readonly Entity[], blocks: readonly Entity[]) {
    for (const layer of tables.filter(([{ value }]) => value === "LAYER")) {
      if (numberIn(layer, FLAGS) & FROZEN) this.#unseen.set(keyOf(layer, NAME), "frozen");
      else if (numberIn(layer, COLOR) < 0) this.#unseen.set(keyOf(layer, NAME), "hidden");
    }
    let block: Entity[] = [];
    for (const entity of blocks) {
      if (entity[0].value === "BLOCK") this.#blocks.set(keyOf(entity, NAME), block = []);
      if (entity[0].value !== "ENDBLK") block.push(entity);
    }
  }

  draw(entities: readonly Entity[], frame: Frame): void {
    checkDepth(frame.depth);
    for (let i = 0; i < entities.length; i++) {
      const first = i;
      while (PARTS.includes(entities[i + 1]?.[0].value)) i++;
      const vertices = entities.slice(first + 1, i + 1).filter(([{ value }]) => value === "VERTEX");
      this.#entity(entities[first], vertices, frame);
    }
  }

  #entity(entity: Entity, vertices: Entity[], frame: Frame): void {
    const { sheet } = this, { contents } = sheet, [{ value: kind, line }] = entity;
    sheet.visit();
    // What a block has on layer 0 takes the layer of the insert.
    const own = nameFrom(textIn(entity, LAYER)) ?? "0";
    const layers = namesFrom([own === "0" ? frame.layers[0] ?? own : own, ...frame.layers]);
    const isDetail = frame.depth > 1 || !kind.endsWith("POLYLINE");
    const name = layers[0] === "0" ? undefined : layers[0];
    const unseen = this.#unseen.get(layers[0].toUpperCase());
    // A layer that is only switched off does not hide what its blocks have on other layers.
    const isHidden = unseen === "frozen" || (!!unseen && kind !== "INSERT") ||
      textIn(entity, INVISIBLE) === "1";
    if (isHidden) contents.leaveOut(`${unseen ?? "hidden"} ${kind}`);
    if (isHidden && isDetail) return;
    const ink: Ink = { kind, name, layers, isDetail, isHidden, place: `line ${line}` };
    sheet.attempt(ink, () => {
      if (numberIn(entity, PAPER_SPACE)) return contents.leaveOut(`${kind} in paper space`);
      const flags = kind === "POLYLINE" ? numberIn(entity, FLAGS) : 0;
      if (flags & MESH) return contents.leaveOut("mesh");
      const isText = kind === "TEXT" || kind === "MTEXT";
      if (!isText && kind !== "INSERT" && !Object.hasOwn(DRAWERS, kind)) {
        return contents.leaveOut(kind);
      }

      const isFlat = IN_WORLD.includes(kind) || flags & SPATIAL;
      const matrix = compose(frame.matrix, isFlat ? IDENTITY : planeOf(entity));
      if (kind === "INSERT") {
        return this.#insert(entity, { matrix, layers, depth: frame.depth + 1 });
      }
      if (isText) {
        sheet.write(wordsIn(entity), pointIn(entity).toJSON(), matrix);
        return contents.leaveOut(kind);
      }
      const subpaths = DRAWERS[kind](entity, vertices);
      sheet.draw(
        subpaths.map((part) => ({ ...part, trace: transformed(matrix, part.trace) })),
        ink,
      );
    });
  }

  /** Draws a block once, or in rows and columns. */
  #insert(insert: Entity, frame: Frame): void {
    const [head, ...entities] = this.#blocks.get(keyOf(insert, NAME)) ?? [];
    if (entities.length === 0) return this.sheet.contents.leaveOut("block from another file");
    const corner = (entity: Entity): Rational[] => [X, X + 10].map((code) => exactIn(entity, code));
    const [x, y] = corner(insert), [baseX, baseY] = corner(head);
    const placed = compose(frame.matrix, compose(translation(x, y), rotation(exactIn(insert, 50))));
    const scale = scaling(exactIn(insert, 41, 1), exactIn(insert, 42, 1));
    const sized = compose(scale, translation(baseX.neg(), baseY.neg()));
    const [columns, rows] = [70, 71].map((code) => Math.max(Math.floor(numberIn(insert, code)), 1));
    for (let i = 0; i < columns * rows; i++) {
      const [dx, dy] = [i % columns, Math.floor(i / columns)]
        .map((steps, axis) => exactIn(insert, 44 + axis).mul(Rational.from(steps)));
      const matrix = compose(compose(placed, translation(dx, dy)), sized);
      this.draw(entities, { ...frame, matrix });
    }
  }
}

/** The map from an entity's own plane to the drawing as seen from above: the arbitrary axis rule. */
function planeOf(entity: Entity): Matrix {
  const normal = NORMAL.map((code, axis) => numberIn(entity, code, axis === 2 ? 1 : 0));
  const [x, y, z] = normal.map((part) => part / Math.hypot(...normal));
  // Many programs leave rounding errors in a normal that is meant to be upright.
  if (Math.hypot(x, y) < 1e-12) return z > 0 ? IDENTITY : scaling(ONE.neg(), ONE);
  if (!(Math.abs(x) < 1 / 64 && Math.abs(y) < 1 / 64)) {
    const fault = `The ${entity[0].value} is not in the xy plane; flatten the drawing`;
    throw new InputError("syntax", `Line ${entity[0].line}: ${fault}`);
  }
  const length = Math.hypot(x, z), height = numberIn(entity, 38, numberIn(entity, 30));
  const [a, ...rest] = [z / length, -x * y / length, length, height * x, height * y]
    .map((value) => Rational.from(value));
  return [a, ZERO, ...rest];
}

/** The words of a text, without the codes that format them. */
function wordsIn(entity: Entity): string {
  return (textIn(entity, TEXT) ?? "").replace(/\\[P~]/g, " ")
    .replace(/\\[LlOoKk]|\\[A-Za-z][^;\\]*;|%%\w|[{}]/g, "");
}
