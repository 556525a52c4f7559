// A control for each limit of a camera.
import { Point } from "../../exact/point.ts";
import { lengthOf } from "../../polygon/ground.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { range } from "../../shapes/build.ts";
import type { CameraLimits } from "../../visibility/camera/camera.ts";
import { showOf, type State } from "../state.ts";
import type { Control, Limit } from "./view.ts";

const ROUND = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/** Whether the picture on show heeds a camera. The others are of the paper's guards. */
export function takesCamera(state: State): boolean {
  return ["guards", "witness", "chain", "reach"].includes(showOf(state) ?? "");
}

/** Round distances, from a small part of the way across a polygon to all of it. */
function distances(polygon: Polygon): number[] {
  const [left, low, right, high] = polygon.boundary.bounds();
  const across = lengthOf(polygon, Point.ofNumbers(left, low), Point.ofNumbers(right, high));
  const power = Math.floor(Math.log10(across));
  return [power - 2, power - 1, power]
    .flatMap((exponent) => ROUND.map((digits) => Number(`${digits}e${exponent}`)))
    .filter((distance) => distance >= across / 40 && distance <= across);
}

export function cameraControl({ camera }: State, polygon: Polygon): Control {
  const limit = (key: keyof CameraLimits, none: number): Pick<Limit, "value" | "set"> => ({
    value: camera?.[key],
    set(value = none) {
      const entries = Object.entries({ ...camera, [key]: value > 0 && value < none && value })
        .filter(([, value]) => value);
      return { camera: Object.fromEntries(entries) };
    },
  });
  const fives = (from: number, to: number) => range((to - from) / 5).map((i) => from + 5 * i);
  return {
    kind: "limits",
    label: "Camera",
    limits: [
      {
        label: "Field of view",
        title: "The widest angle that a camera takes in",
        unit: "°",
        stops: fives(20, 360),
        ...limit("fieldOfView", 360),
      },
      {
        label: "Range",
        title: "The farthest that a camera sees",
        unit: polygon.geographic ? "m" : "",
        stops: distances(polygon),
        ...limit("range", Infinity),
      },
      {
        label: "Incidence",
        title: "How far from head-on a wall may be seen",
        unit: "°",
        stops: fives(10, 90),
        ...limit("maxIncidence", 90),
      },
    ],
  };
}
