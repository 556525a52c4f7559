// A sheet as a PDF of one page: vectors, with its letters embedded as a font.
import { pathData, type Shape, type TextShape } from "../scene/shapes.ts";
import { printable } from "../scene/text.ts";
import { loadFonts, loadPdfKit } from "./packages.ts";
import { POINT, type Sheet } from "./sheet.ts";

/** A PDFKit document. The package declares no types. */
// deno-lint-ignore no-explicit-any
type Document = any;

function write(pdf: Document, shape: TextShape): void {
  const { x, y, text, size, bold, align = "center", angle, stroke } = shape;
  pdf.font(bold ? "bold" : "plain").fontSize(size);
  if (angle) pdf.rotate(angle, { origin: [x, y] });
  const left = x - pdf.widthOfString(text) * { left: 0, center: 0.5, right: 1 }[align];
  const options = { baseline: "alphabetic", lineBreak: false };
  if (stroke) pdf.text(text, left, y, { ...options, stroke: true });
  pdf.text(text, left, y, options);
}

function paint(pdf: Document, shape: Shape): void {
  const { fill, stroke, width, dash, round, opacity = 1 } = shape;
  pdf.save();
  if (opacity < 1) pdf.opacity(opacity);
  if (fill) pdf.fillColor(fill);
  if (stroke) pdf.strokeColor(stroke).lineWidth(width);
  if (round) pdf.lineCap("round");
  if (dash) pdf.dash(dash);
  if (shape.kind === "text") write(pdf, shape);
  else pdf.path(pathData(shape))[!stroke ? "fill" : fill ? "fillAndStroke" : "stroke"]();
  pdf.restore();
}

/** The bytes of a PDF file. They are the same in every run. */
export async function pdfOf(sheet: Sheet, title: string): Promise<Uint8Array> {
  const [PdfDocument, [plain, bold]] = await Promise.all([loadPdfKit(), loadFonts()]);
  const pdf: Document = new PdfDocument({
    size: [sheet.width * POINT, sheet.height * POINT],
    margin: 0,
    font: null,
    // The first version that has opacity.
    pdfVersion: "1.4",
    info: { Title: printable(title), Creator: "contiguous-guarding", CreationDate: new Date(0) },
  });
  pdf.registerFont("plain", plain).registerFont("bold", bold).scale(POINT).lineJoin("round");
  if (sheet.background) pdf.rect(0, 0, sheet.width, sheet.height).fill(sheet.background);
  for (const { clip, shapes } of sheet.runs) {
    pdf.save();
    if (clip) pdf.rect(clip[0], clip[1], clip[2] - clip[0], clip[3] - clip[1]).clip();
    for (const shape of shapes) paint(pdf, shape);
    pdf.restore();
  }
  pdf.end();
  const chunks: BlobPart[] = [];
  for await (const chunk of pdf) chunks.push(chunk);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
