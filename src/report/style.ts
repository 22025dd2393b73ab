/** The report's style sheet. On screen it is one white page; in print, A4 with numbered pages. */
export const styleSheet = (footer: string): string => `
@page {
  size: A4;
  margin: 16mm 17mm 18mm;
  @bottom-left { content: ${JSON.stringify(footer)}; font: 8pt sans-serif; color: #55615d; }
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #55615d; }
}
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { color: #1c2321; background: #fff; font: 12.5px/1.4 "Segoe UI", system-ui, sans-serif; }
body { max-width: 660px; margin: 0 auto; overflow-wrap: anywhere; }
@media screen { body { max-width: 692px; padding: 28px 16px; } }
h1 { margin: 0; font-size: 26px; line-height: 1.2; color: #1b5e4b; }
h2 { margin: 22px 0 8px; padding-bottom: 3px; font-size: 16px; color: #1b5e4b; border-bottom: 2px solid #1b5e4b; }
h3 { margin: 14px 0 4px; font-size: 13px; }
h2, h3, :is(h2, h3) + .note, p:has(+ ul) { break-after: avoid; }
table + .note, ul + p { break-before: avoid; }
p, ul { margin: 6px 0; }
ul { padding-left: 18px; }
li, tr, figure, .short, .cards, .together { break-inside: avoid; }
figure { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 10px 20px; margin: 10px 0; }
table { width: 100%; margin: 8px 0; border-collapse: collapse; font-size: 11px; font-variant-numeric: tabular-nums; }
th, td { padding: 2px 5px; border-bottom: 1px solid #d5dbd9; font-weight: 400; text-align: left; }
tbody th { min-width: 76px; }
thead th { background: #e8f3ef; font-weight: 600; vertical-align: top; overflow-wrap: normal; }
small { display: block; font-size: 10px; font-weight: 400; color: #4a5652; }
.number { text-align: right; }
td.number { white-space: nowrap; }
.total > * { font-weight: 600; border-top: 1px solid #55615d; }
.pass { color: #1b5e20; font-weight: 600; }
.fail { color: #9c1c12; font-weight: 600; }
h2 { break-inside: avoid; }
sub { line-height: 0; }
.caution { color: #6b4e00; }
.chip { display: inline-block; min-width: 26px; padding: 1px 5px; border-radius: 3px; text-align: center; white-space: nowrap; }
.owner { break-after: page; font-size: 11.5px; line-height: 1.3; }
.owner h3 { margin-top: 10px; }
.owner table { font-size: 10.5px; }
.owner small { font-size: 9.5px; }
.owner tbody th { width: 42%; }
.owner td { overflow-wrap: normal; }
html:not(:lang(en)) table { font-size: 10px; }
html:not(:lang(en)) :is(th, td) { padding-inline: 3px; }
html:not(:lang(en)) tbody th { min-width: 94px; }
html:not(:lang(en)) .owner { font-size: 11px; line-height: 1.25; }
.note { font-size: 11px; color: #4a5652; }
.notice { margin: 12px 0; padding: 6px 10px; border-left: 4px solid #d9930d; background: #fff8e6; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(110px, 1fr)); gap: 8px; margin: 10px 0; }
.cards > div { padding: 8px 10px; border-radius: 4px; background: #e8f3ef; }
.cards dt { font-size: 11px; }
.cards dd { margin: 0; font-size: 11px; }
.cards b { display: block; font-size: 22px; line-height: 1.25; }
.paper { display: table; width: 100%; table-layout: fixed; }
.letterhead { display: table-header-group; break-inside: avoid; }
.letterhead > div { display: flex; align-items: center; gap: 12px; margin-bottom: 12px; padding-bottom: 6px; border-bottom: 1px solid #55615d; }
.letterhead img { max-width: 160px; height: 40px; object-fit: contain; object-position: left; }
.letterhead span { margin-left: auto; text-align: right; font-weight: 600; color: #9c1c12; }
.pages { display: table-row-group; }
.fields { display: grid; grid-template-columns: repeat(auto-fill, minmax(290px, 1fr)); gap: 0 20px; margin: 8px 0; font-size: 11px; break-inside: avoid; }
.fields > div { display: flex; justify-content: space-between; align-items: baseline; gap: 10px; padding: 3px 5px; border-bottom: 1px solid #d5dbd9; }
.fields dd { flex: none; max-width: 60%; margin: 0; text-align: right; font-weight: 600; }
.blank { padding: 0 6px; font-weight: 400; font-style: italic; white-space: nowrap; color: #6b4a00; background: #fff8e6; }
.large { font-size: 22px; }
.beside { display: flex; flex-wrap: wrap; gap: 0 20px; break-inside: avoid; }
.beside .fields { flex: 1 1 290px; }
@media screen and (max-width: 691px) {
  section { overflow-x: auto; }
  svg { max-width: 100%; height: auto; }
  td { overflow-wrap: normal; }
}
`;
