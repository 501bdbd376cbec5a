import { HEADINGS, START_HEADING } from "../../rules/camera.js";

/** Markup that is known to be safe. Make it with the `html` tag. */
export class Html {
  constructor(readonly markup: string) {}
}

type Part = Html | string | number | false | undefined | readonly Part[];

function markupOf(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (typeof part === "object") return part.map(markupOf).join("");
  if (part === false || part === undefined) return "";
  return String(part).replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`);
}

/** A template in which every value is escaped, unless it is `Html` already. Quote every attribute. */
export function html(pieces: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(pieces.map((piece, i) => piece + markupOf(parts[i])).join(""));
}

/** Raising the camera's heading turns the ground clockwise on the screen. */
const TURNS = HEADINGS.map((heading) => `.map:has([value="${heading}"]:checked){--turn:${heading - START_HEADING}deg}`);

const STYLE = new Html(`
:root{color-scheme:light dark;--ink:#2b2420;--soft:#6f645b;--paper:#fbf6ec;--line:#e4dac8;--ember:#c9491c}
@media(prefers-color-scheme:dark){:root{--ink:#f0e7d8;--soft:#b0a494;--paper:#1c1a1f;--line:#3c3740;--ember:#ff8b52}}
*{box-sizing:border-box}
body{margin:0 auto;max-width:60rem;padding:2rem 1rem 4rem;background:var(--paper);color:var(--ink);font:16px/1.5 system-ui,sans-serif;overflow-wrap:anywhere}
h1,h2{font-family:Georgia,serif;line-height:1.2}h1{margin:0 0 .5rem}h2{margin:2.5rem 0 .75rem}article+article{margin-top:4rem}
.lead{font-size:1.2rem}.warning{font-weight:700}.command{font-family:monospace}.aside,figcaption,footer{color:var(--soft);font-size:.9rem}footer{margin-top:3rem}
figure{margin:1rem 0}svg{display:block;width:100%;height:auto}
.map svg{max-width:90vh;margin:auto;border-radius:.6rem}.turning{transform:rotate(var(--turn,0deg))}.upright{transform:rotate(calc(-1*var(--turn,0deg)))}
${TURNS.join("")}
fieldset{display:flex;flex-wrap:wrap;gap:0 .9rem;margin:.5rem 0;padding:0;border:0;font-size:.9rem}legend{padding:0;color:var(--soft)}label{padding:.2rem 0}
.swatch{white-space:nowrap;margin-right:.7rem}.swatch i{display:inline-block;width:.9em;height:.9em;border:1px solid #0006}
.scroll{overflow:auto;max-height:36rem}table{border-collapse:collapse;width:100%;font-variant-numeric:tabular-nums;overflow-wrap:normal}
th,td{padding:.35rem .6rem;border-bottom:1px solid var(--line);text-align:left}th{color:var(--soft);font-weight:600}
`);

/** A whole page that runs no script and makes no request. */
export function page(title: string, body: Html): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<main>${body}</main>
<footer>Made by Emberwatch, an unofficial project that is not affiliated with Klei.</footer>
</body>
</html>
`.markup;
}
