// The hues are those of Okabe and Ito's palette for colour-blind readers, less its faint yellow.

export const BLUE = "#0072b2";
export const ORANGE = "#e69f00";
export const GREEN = "#009e73";
export const RED = "#d55e00";
export const SKY = "#56b4e9";
export const PURPLE = "#cc79a7";

export const PALETTE: readonly string[] = [BLUE, ORANGE, GREEN, RED, SKY, PURPLE];

/** For further things, once a picture has used up the palette. */
export const SPARES: readonly string[] = ["#17606b", "#a39300", "#7d1d52"];

/** A figure brings its own paper, so it reads the same on a dark theme. */
export const PAPER = "#ffffff";
export const FLOOR = "#f4f3ef";
export const INK = "#22272e";
export const MUTED = "#59616b";
export const FAINT = "#aab0b8";

/**
 * The kinds of thing that look the same in every figure. None has a colour of `PALETTE`, which
 * tells individuals apart: guards, views, chains and series. As in the paper, edge-extensions are
 * red and vertex-extensions blue.
 */
export const LOOKS = {
  coveringRegion: { color: "#7b4fc2" },
  edgeExtension: { color: "#b2182b", dashed: true, legend: "edge-extension" },
  vertexExtension: { color: "#2b3a8f", dashed: false, legend: "vertex-extension" },
  candidate: { color: "#00695c", shape: "diamond", legend: "point of Q" },
  alpha: { color: "#8c6d31" },
  /** A shape that an argument speaks of, such as a triangle or a pocket. */
  auxiliary: { color: "#6b7785" },
  gained: { color: "#5aa700", legend: "wall gained" },
  lost: { color: INK, dashed: true, legend: "wall lost" },
  unseen: { color: INK, legend: "unseen wall" },
  fault: { color: "#e0218a" },
} as const;

/** The colour of one of `count` things in a ring, from the colour `first` on. Neighbours differ. */
export function ringColor(index: number, count: number = Infinity, first = 0): string {
  const meetsFirst = index > 0 && index === count - 1 && index % PALETTE.length === 0;
  return PALETTE[(first + (meetsFirst ? 1 : index)) % PALETTE.length];
}

/** The colour for writing on a ground of `color`. */
export function inkOn(color: string): string {
  return color === ORANGE || color === SKY || color === PURPLE ? INK : PAPER;
}
