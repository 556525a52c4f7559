/** The release, as in deno.json. */
export const VERSION = "0.1.0";

/** What `--help` prints. */
export const HELP = `\
The fewest guards in a polygon such that each watches one unbroken stretch of wall.

Usage:
  contiguous-guarding solve FILE [options]
  contiguous-guarding verify RESULT.json [--json]

FILE is a table of x and y, JSON, GeoJSON, WKT, SVG, DXF or .pol; - is standard input.

Output:
  --json                 Print the exact result, which verify checks
  --out PATH             Write a picture (.svg .png .html .vl.json) or the result
                         (.json .geojson .csv); may be repeated

Problem:
  --method NAME          optimal (default), paper, greedy or combinatorial
  --vertex-guards        Allow guards at vertices only
  --whole-edges          Allow chains of whole edges only
  --from AT --to AT      Guard only this stretch of wall, counter-clockwise
  --start AT             Start the greedy method here
  --time-budget SECONDS  Give up on a polygon after this long
  AT is a point X,Y on the wall, or the number of a vertex, from 0.

Input:
  --outer-ring           Guard the outer wall of a polygon with holes
  --pick WHICH           Take one of several polygons, by number from 0 or by name
  --all                  Solve every polygon, and print one line of JSON for each
  --format NAME          table, json, wkt, svg, dxf or pol, if the content misleads
  --columns X,Y          A table's x and y columns, by name or by number from 1
  --decimal MARK         A table's decimal mark, . or ,
  --encoding NAME        The encoding of a file that is not UTF-8, such as shift_jis
  --tolerance DISTANCE   How far a flattened curve may stray (default 0.1% of the shape)
  --geographic           Take x and y as longitude and latitude
  --planar               Take x and y as plain coordinates, whatever the file says

  -h, --help             Show this text
  --version              Show the version

Exit status: 0 done, 1 bad input or a failed check, 2 wrong usage.`;
