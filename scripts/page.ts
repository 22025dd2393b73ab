import { escapeMarkup } from "../src/report/text";

const STYLE = `
  :root { color-scheme: light dark; }
  body { font: 16px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 52rem; margin: 0 auto; padding: 1rem; }
  h2 { border-bottom: 1px solid #8888; margin-top: 2.5rem; }
  nav a { margin-right: 0.6rem; display: inline-block; }
  section { padding: 0.1rem 0.75rem; }
  section:target { outline: 2px solid #2f9e7b; border-radius: 4px; }
  code { overflow-wrap: break-word; }
  pre { background: #8882; padding: 0.6rem; white-space: pre-wrap; }
  table { border-collapse: collapse; }
  th, td { border: 1px solid #8886; padding: 0.3rem 0.6rem; text-align: left; vertical-align: top; }
  img { max-width: 100%; }
  dt { font-weight: 600; }
  dd { margin: 0 0 0.4rem 1rem; }`;

/** A page of text with no script. `root` leads from it to the add-in's folder, and `body` is HTML. */
export function textPage(title: string, root: string, body: string, code = "en"): string {
  return `<!doctype html>
<html lang="${code}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<link rel="icon" href="${root}assets/icon-32.png">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
