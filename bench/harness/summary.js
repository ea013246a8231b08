// The one table that the manual shows: a few ratios of the full results, in a game maker's words.
import { table } from "./tables.js"

const SMALLER = ["× smaller", "× larger"]

/** A task, its scenario, Troupe's case, and for each peer its case. The unit is `ms` unless given. */
const ROWS = [
  [
    "Mixed frame, `for…of`",
    "mixed-chromium",
    "troupe-for-of",
    { miniplex: "miniplex", koota: "koota" },
  ],
  [
    "Mixed frame, `pluck`",
    "mixed-chromium",
    "troupe-pluck",
    { miniplex: "miniplex", koota: "koota", bitECS: "bitecs" },
  ],
  [
    "Mixed frame, columns",
    "mixed-chromium",
    "troupe-columns",
    { "koota's stores": "koota-stores", bitECS: "bitecs" },
  ],
  [
    "Churning frame, `for…of`",
    "frame-chromium",
    "troupe",
    { miniplex: "miniplex", bitECS: "bitecs" },
  ],
  ["Churning frame, columns", "frame-chromium", "troupe-columns", { bitECS: "bitecs" }],
  [
    "The same with four queries, columns",
    "frame-four-queries-chromium",
    "troupe-columns",
    { bitECS: "bitecs" },
  ],
  ["A million moving entities, columns", "million", "troupe", { bitECS: "bitecs" }],
  ["Their memory", "million", "troupe", { bitECS: "bitecs" }, "bytes an entity", SMALLER],
  ["Spawn and remove", "spawn", "troupe", { bitECS: "bitecs" }],
  ["Replace one of 10,000 React rows", "rows-one", "troupe", { koota: "koota" }],
  ["Mount 10,000 rows", "rows-mount", "troupe", { koota: "koota" }],
  [
    "100,000 instances from columns",
    "instances-columns",
    "troupe",
    { "a hand loop": "hand-written" },
  ],
  ["The same, smoothed", "instances-columns", "troupe-smoothed", { "that loop": "hand-written" }],
  ["2,000 animated characters", "crowd-clips", "troupe", { InstancedMesh2: "three.ez" }],
  ["100,000 still trees", "forest-still", "troupe", { InstancedMesh2: "three.ez" }],
  ["The same, `poll={false}`", "forest-unpolled", "troupe", { InstancedMesh2: "three.ez" }],
  ["10,000 moving transforms", "transforms", "troupe", { three: "three" }],
  ["Neighbour search", "neighbours", "troupe", { kdbush: "kdbush" }],
  ["`snapshot`", "save", "snapshot", { "`JSON.stringify`": "JSON.stringify" }],
  [
    "First checkpoint of 100,000",
    "history-first",
    "checkpoint",
    { "`JSON.stringify`": "JSON.stringify" },
  ],
  [
    "Checkpoint and rewind of 100,000",
    "history",
    "objects 100,000",
    { "JSON and back": "JSON 100,000" },
  ],
  ["Encode a tick in which all move", "net-tick", "troupe", { Colyseus: "colyseus" }, "encode ms"],
  [
    "Its bytes, both quantized",
    "net-tick",
    "troupe",
    { Colyseus: "colyseus-quantized" },
    "bytes each",
    SMALLER,
  ],
  ["A tick in which 1% move", "net-still", "troupe", { Colyseus: "colyseus" }, "encode ms"],
  [
    "A shooter's netcode, in lines",
    "combat-lines",
    "troupe",
    { Colyseus: "colyseus" },
    "lines",
    SMALLER,
  ],
]

/** How many times larger the peer's figure is than Troupe's, whichever way the scenario divides. */
function advantage({ name, ratios }, ours, theirs, unit) {
  const find = (of, to) => ratios.find((r) => r.of === of && r.to === to && r.unit === unit)?.median
  const ratio = find(theirs, ours) ?? 1 / find(ours, theirs)
  if (Number.isNaN(ratio)) throw new Error(`${name} has no ratio of ${ours} and ${theirs}.`)
  return ratio
}

/** `results` are sorted, so a scenario's first is that of the oldest Node, or of Chromium. */
export function writeSummary(machine, results) {
  const rows = ROWS.flatMap(([task, scenario, ours, peers, unit = "ms", words]) => {
    const result = results.find(({ name }) => name === scenario)
    if (!result) return []
    const [better, worse] = words ?? ["× faster", "× slower"]
    const verdicts = Object.entries(peers).map(([peer, theirs]) => {
      const ratio = advantage(result, ours, theirs, unit)
      const times = (n) => (n < 10 ? n.toFixed(1) : n.toFixed(0))
      if (times(ratio) === "1.0") return `level with ${peer}`
      return ratio > 1
        ? `${times(ratio)}${better} than ${peer}`
        : `**${times(1 / ratio)}${worse}** than ${peer}`
    })
    return [[task, result.runtime.split(".")[0], verdicts.join(", ")]]
  })
  return `${table([["Task", "Run on", "Troupe is"], ...rows])}\n\nMachine: ${machine}.`
}
