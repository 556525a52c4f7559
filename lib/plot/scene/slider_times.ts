// A slider works with no kernel because the spec holds every position, and a filter picks one.

/**
 * A row that shows only while the slider is from `first` to `last`, or always if it has neither.
 */
export type Timed<Row> = Row & { first?: number; last?: number };

/** The rows of all positions in one list. A row that stays while the slider moves is kept once. */
export function overTime<Row extends object>(frames: readonly Row[][]): Timed<Row>[] {
  if (frames.length === 1) return frames[0];
  const spans: { row: Row; first: number; last: number }[] = [];
  const latest = new Map<string, (typeof spans)[number]>();
  frames.forEach((rows, frame) => {
    for (const row of rows) {
      const key = JSON.stringify(row), span = latest.get(key);
      if (span && span.last >= frame - 1) span.last = frame;
      else latest.set(key, spans[spans.push({ row, first: frame, last: frame }) - 1]);
    }
  });
  return spans.map(({ row, first, last }) =>
    first === 0 && last === frames.length - 1 ? row : { ...row, first, last }
  );
}

/** The filter that keeps the rows for the slider's position, if any row needs it. */
export function sliderFilter(
  rows: readonly Timed<object>[],
  slider?: string,
): Record<string, unknown>[] {
  if (!rows.some((row) => row.first !== undefined)) return [];
  return [{ filter: `!isValid(datum.first) || inrange(${slider}, [datum.first, datum.last])` }];
}
