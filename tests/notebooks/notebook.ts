// The little of the notebook format that the tests read and write.

export const CHART = "application/vnd.vegalite.v5+json";

export interface Output {
  output_type: string;
  text?: string[];
  data?: Record<string, unknown>;
  metadata?: object;
}

export interface Cell {
  cell_type: "code" | "markdown";
  source: string | string[];
  metadata?: { claims?: string[] };
  outputs?: Output[];
}

export function readCells(path: string): Cell[] {
  return JSON.parse(Deno.readTextFileSync(path)).cells;
}

export function sourceOf(cell: Cell): string {
  return [cell.source].flat().join("");
}

/** The Vega-Lite specs of a cell's stored figures, counting only those that come with a PNG. */
export function figuresOf(cell: Cell): unknown[] {
  return (cell.outputs ?? []).flatMap(({ data }) =>
    data?.[CHART] && data["image/png"] ? [data[CHART]] : []
  );
}
