/** A4, with the wide left margin of a bound note. */
export const reportStyle = `
@page { size: A4; margin: 20mm 10mm 20mm 20mm; @bottom-right { content: counter(page); font: 10pt serif } }
body { font: 11pt/1.35 "Times New Roman", "Liberation Serif", serif; color: #000; background: #fff; max-width: 180mm; margin: 0 auto }
@media screen { body { padding: 12mm 4mm } }
h1 { font-size: 18pt; text-align: center; overflow-wrap: anywhere }
h2 { font-size: 15pt; break-before: page }
h3 { font-size: 12pt; margin: 1.2em 0 0.4em }
h1, h2, h3 { break-after: avoid }
header p { text-align: center; margin: 0.2em }
table { border-collapse: collapse; margin: 0.4em 0 }
th, td { border: 0.5pt solid #777; padding: 0.1em 0.45em; text-align: left }
tr, li, figure { break-inside: avoid }
.listing { width: 100%; font-size: 10pt }
.listing td:last-child { overflow-wrap: anywhere }
.grid { font-size: 9pt }
.grid th { text-align: center; font-weight: normal; background: #eee }
.grid .number { text-align: right; white-space: nowrap }
.legend { font-size: 9pt; margin: 0.2em 0; white-space: pre-line }
.fail { color: #b00000; font-weight: bold }
li { margin-bottom: 0.3em }
li div > span { display: inline-block; white-space: nowrap; margin: 0.15em 0.3em 0.15em 0 }
figure { margin: 1.2em 0; text-align: center }
`;
