/** The release, as in deno.json. */
export const VERSION = "0.1.0";

/** What `--help` prints. */
export const HELP = `\
The fewest guards in a polygon such that each watches one unbroken stretch of wall.

Usage:
  contiguous-guarding solve FILE [options]     Find the guards
  contiguous-guarding show FILE [options]      List the floors and layers of a file
  contiguous-guarding explore [FILE] [options] Open the live explorer in a browser
  contiguous-guarding verify RESULT.json       Check a result

FILE is a table of x and y (CSV, xlsx), a drawing (SVG, DXF, Ipe, GeoGebra), a map
(GeoJSON, KML, TopoJSON, shapefile), JSON, WKT, GraphML, .pol or .poly; - is standard input.

Output:
  --json                   Print JSON: for solve, the exact result, which verify checks
  --out PATH               Write a picture (.svg .png .pdf .ipe .html .vl.json) or the
                           result (.json .geojson .csv); may be repeated
  --mode NAME              For explore, one mode alone: draw, see, walk, guard or play.
                           With --out PAGE.html the page is saved, and not opened

Which floor:
  --pick WHICH             A closed shape, by number from 0 or by name
  --at X,Y                 What can be reached from this point, with things in it as holes
  --layers A,B             Only these layers are wall; * is any text, -A leaves A out
  --gap WIDTH              Shut openings up to this wide, such as doors
  --join-rooms             With --gap, shut only the openings to the outside
  --repair                 Mend spikes, overshoots and rings that cross or touch
  --outer-ring             Take the outer wall alone, as if there were no holes
  --all                    Solve every polygon, and print one line of JSON for each

Cameras:
  --field-of-view DEGREES  The widest view of each
  --range DISTANCE         How far each sees, in the file's units; in metres on a map
  --max-incidence DEGREES  How far from head-on a wall may be seen

Problem:
  --method NAME            optimal (default), paper, greedy or combinatorial
  --vertex-guards          Allow guards at vertices only
  --whole-edges            Allow chains of whole edges only
  --rings N,M              Guard only these rings: 0 is the outer wall, holes count from 1
  --from AT --to AT        Guard only this stretch of wall, with the floor on its left
  --start AT               Start the greedy method here
  --time-budget SECONDS    Give up on a polygon, or on a check, after this long
  AT is a point X,Y on the wall, or the number of a vertex, from 0.

Reading:
  --format NAME            If the content misleads: table, json, wkt, svg, dxf, pol, poly,
                           ipe, geogebra, graphml, kml or topojson
  --columns X,Y            A table's x and y columns, by name or by number from 1
  --decimal MARK           A table's decimal mark, . or ,
  --encoding NAME          The encoding of a file that is not UTF-8, such as shift_jis
  --tolerance DISTANCE     How far a flattened curve may stray (default 0.1% of the shape)
  --geographic             Take x and y as longitude and latitude
  --planar                 Take x and y as plain coordinates, whatever the file says

  -h, --help               Show this text
  --version                Show the version

Exit status: 0 done, 1 bad input or a failed check, 2 wrong usage.`;
