const LABELS = {
  troupe: "Troupe, for…of",
  "troupe-for-of": "Troupe, for…of",
  "troupe-pluck": "Troupe, pluck",
  "troupe-columns": "Troupe, columns",
  bitecs: "bitECS",
  "koota-stores": "koota, raw stores",
  koota: "koota, updateEach",
  miniplex: "miniplex",
}
const HEADINGS = ["A mixed frame", "A churning frame"]
const [WIDTH, LEFT, LONGEST, HEAD, ROW] = [720, 170, 440, 56, 26]

// It brings its own background, so it is readable even where the page and the system disagree.
const STYLE = `
    text { font: 14px system-ui, sans-serif; fill: #1f2328 }
    .card { fill: #fff; stroke: #d0d7de }
    .bar { fill: #8c959f }
    .strong { font-weight: 600 }
    .note { font-size: 12px; fill: #59636e }
    @media (prefers-color-scheme: dark) {
      text { fill: #f0f6fc }
      .card { fill: #151b23; stroke: #3d444d }
      .note { fill: #9198a1 }
    }
    .ours { fill: #e8590c }
  `

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")

/** One frame's bars, quickest first, from `top` down. */
function drawPanel({ title, figures }, heading, top) {
  const keys = Object.keys(LABELS)
    .filter((key) => key in figures)
    .sort((a, b) => figures[a].ms - figures[b].ms)
  const scale = LONGEST / figures[keys.at(-1)].ms
  const timeOf = (key) => `${figures[key].ms.toPrecision(2)} ms`
  const rows = keys.map((key, i) => {
    const [y, length] = [top + HEAD + ROW * i, Math.ceil(figures[key].ms * scale)]
    const [text, bar] = key.startsWith("troupe") ? [' class="strong"', "ours"] : ["", "bar"]
    return `  <text x="${LEFT - 12}" y="${y + 14}" text-anchor="end"${text}>${LABELS[key]}</text>
  <rect x="${LEFT}" y="${y}" width="${length}" height="18" rx="3" class="${bar}"/>
  <text x="${LEFT + length + 8}" y="${y + 14}"${text}>${timeOf(key)}</text>`
  })
  return {
    bottom: top + HEAD + ROW * keys.length,
    text: `${heading}. ${keys.map((key) => `${LABELS[key]}: ${timeOf(key)}`).join("; ")}.`,
    svg: `  <text x="24" y="${top + 26}" class="strong">${heading}</text>
  <text x="24" y="${top + 44}" class="note">${escape(title)}</text>
${rows.join("\n")}`,
  }
}

/** The results of the mixed frame and of the churning one, as an SVG. */
export function drawChart(machine, frames) {
  const panels = []
  for (const [i, frame] of frames.entries())
    panels.push(drawPanel(frame, HEADINGS[i], panels.at(-1)?.bottom ?? 6))
  const height = panels.at(-1).bottom + 34
  const note = `Time per frame; shorter is better. ${frames[0].runtime}, ${machine}`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>Time per frame. ${panels.map(({ text }) => text).join(" ")}</title>
  <style>${STYLE}</style>
  <rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" class="card"/>
${panels.map(({ svg }) => svg).join("\n")}
  <text x="24" y="${height - 16}" class="note">${escape(note)}</text>
</svg>
`
}
