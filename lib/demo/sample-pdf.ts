/** A one-page PDF with a few lines of Latin-1 text, for the demo's evidence. */
export function samplePdf(...lines: string[]): Uint8Array<ArrayBuffer> {
  const shown = [...lines, "", "Documento ficticio de la demostración."].map(
    (line) => `(${line.replace(/[\\()]/g, "\\$&")}) Tj T*`,
  );
  const stream = `BT /F1 13 Tf 20 TL 72 760 Td ${shown.join(" ")} ET`;
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
    `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
  ];
  let body = "%PDF-1.4\n";
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, position) => {
    index += `${String(body.length).padStart(10, "0")} 00000 n \n`;
    body += `${position + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
  return new Uint8Array(Buffer.from(body + index + trailer, "latin1"));
}
