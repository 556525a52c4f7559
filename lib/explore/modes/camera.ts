// A control for each limit of a camera.
import { Point } from "../../exact/point.ts";
import { lengthOf } from "../../polygon/ground.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { range } from "../../shapes/build.ts";
import type { CameraLimits } from "../../visibility/camera/camera.ts";
import { showOf, type State } from "../state.ts";
import { type Control, roundNumbers } from "./view.ts";

/** Whether the picture on show heeds a camera. The others are of the paper's guards. */
export function takesCamera(state: State): boolean {
  return ["guards", "witness", "chain", "reach"].includes(showOf(state) ?? "");
}

export function cameraControl({ camera }: State, polygon: Polygon): Control {
  /** A value that is not between 0 and `none` lifts the limit, as does the slider's far end. */
  const limit = (key: keyof CameraLimits, stops: number[], none: number) => ({
    kind: "limit" as const,
    stops: [...stops, undefined],
    value: camera?.[key],
    set(value = none) {
      const limits = { ...camera, [key]: value > 0 && value < none && value };
      return { camera: Object.fromEntries(Object.entries(limits).filter(([, value]) => value)) };
    },
  });
  const fives = (from: number, to: number) => range((to - from) / 5).map((i) => from + 5 * i);
  const [left, low, right, high] = polygon.boundary.bounds();
  const across = lengthOf(polygon, Point.ofNumbers(left, low), Point.ofNumbers(right, high));
  return {
    kind: "fold",
    label: "Camera",
    open: camera !== undefined,
    controls: [{
      label: "Field of view",
      title: "The widest angle that a camera takes in",
      unit: "°",
      ...limit("fieldOfView", fives(20, 360), 360),
    }, {
      label: "Range",
      title: "The farthest that a camera sees",
      unit: polygon.geographic ? "m" : "",
      ...limit("range", roundNumbers(across / 40, across), Infinity),
    }, {
      label: "Incidence",
      title: "How far from head-on a wall may be seen",
      unit: "°",
      ...limit("maxIncidence", fives(10, 90), 90),
    }],
  };
}
