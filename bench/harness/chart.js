const LABELS = {
  troupe: "Troupe",
  bitecs: "bitECS",
  "koota-stores": "koota, raw stores",
  koota: "koota, updateEach",
  miniplex: "miniplex",
}
const [WIDTH, LEFT, LONGEST, TOP, ROW] = [720, 170, 395, 76, 34]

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

/** The result of the frame scenario as an SVG: one bar for each library, quickest first. */
export function drawChart(machine, { title, runtime, figures, ratios }) {
  const keys = Object.keys(LABELS).sort((a, b) => figures[a].ms - figures[b].ms)
  const scale = LONGEST / figures[keys.at(-1)].ms
  const height = TOP + ROW * keys.length + 34
  const timeOf = (key) => `${figures[key].ms.toFixed(1)} ms`

  const rows = keys.map((key, i) => {
    const ratio = ratios.find(({ of, to }) => of === key && to === "troupe")
    const [y, length] = [TOP + ROW * i, Math.round(figures[key].ms * scale)]
    const [text, bar] = ratio ? ["", "bar"] : [' class="strong"', "ours"]
    const value = ratio ? `${timeOf(key)} (${ratio.median.toFixed(1)}×)` : timeOf(key)
    return `  <text x="${LEFT - 12}" y="${y + 16}" text-anchor="end"${text}>${LABELS[key]}</text>
  <rect x="${LEFT}" y="${y}" width="${length}" height="22" rx="3" class="${bar}"/>
  <text x="${LEFT + length + 8}" y="${y + 16}"${text}>${value}</text>`
  })

  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>Time per frame. ${keys.map((key) => `${LABELS[key]}: ${timeOf(key)}`).join("; ")}.</title>
  <style>${STYLE}</style>
  <rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" class="card"/>
  <text x="24" y="34" class="strong">Time per frame (shorter is better)</text>
  <text x="24" y="54" class="note">${escape(title)}</text>
${rows.join("\n")}
  <text x="24" y="${height - 16}" class="note">${escape(`${runtime}, ${machine}`)}</text>
</svg>
`
}
