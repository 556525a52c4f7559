// The floors and layers of a plan, for someone who has to choose.
import { roughly } from "../read/choose/choice_error.ts";
import type { Plan } from "../read/choose/plan.ts";
import type { Floor } from "../read/choose/survey.ts";
import { grouped, plural } from "../text.ts";
import { columns, shellWord } from "./terminal.ts";

const LONGEST_NAME = 36;

/** A table of floors, each with the flags that take it. */
export function floorTable({ geographic }: Plan, floors: readonly Floor[]): string[] {
  const rows = floors.map(({ label, name = "", layer = "", area, rings, options }) => [
    label,
    rings.length > 0 ? roughly(area) : "unreadable",
    rings.length > 1 ? `${rings.length - 1}` : "",
    ...[name, layer === name ? "" : layer].map((text) =>
      text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME - 3)}...` : text
    ),
    flagsOf(options),
  ]);
  const header = [
    "Floor",
    geographic ? "Area, m²" : "Area",
    "Holes",
    "Name",
    "Layer",
    "Take it with",
  ];
  return columns([header, ...rows], 3);
}

function flagsOf({ pick, layers, gap, joinRooms, at }: Floor["options"]): string {
  // A comma would end the name, so any text stands in for it.
  const names = layers?.map((name) => name.replaceAll(",", "*")).join(",");
  return [
    pick !== undefined && `--pick ${pick}`,
    names && `--layers${names.startsWith("--") ? "=" : " "}${shellWord(names)}`,
    gap !== undefined && `--gap ${gap}`,
    joinRooms && "--join-rooms",
    at && `--at ${at}`,
  ].filter(Boolean).join(" ");
}

/** The layers with the most shapes, if there is a choice of layers. */
export function layerList({ layers }: Plan, most = Infinity): string[] {
  if (layers.length < 2) return [];
  const rows = layers.toSorted((a, b) => b.shapes - a.shapes).slice(0, most)
    .map(({ name, shapes }) => [grouped(shapes), name]);
  const rest = layers.length > most ? [`  and ${plural(layers.length - most, "more layer")}`] : [];
  return ["", ...columns([["Shapes", "Layer, for --layers"], ...rows], 1), ...rest];
}
