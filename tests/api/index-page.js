// Makes docs/api.md from the doc comments of the entry points.
import { join } from "node:path"
import { root } from "../support.js"

export const PAGE_PATH = join(root, "docs/api.md")

/** The guide to each folder of source. The first that is part of a declaration's path counts. */
const GUIDES = {
  "kernel/base/errors": "errors",
  "core/dist/kernel/": "world",
  "core/dist/loops/": "loops",
  "core/dist/schedule/": "schedule",
  "core/dist/relations/": "relations",
  "core/dist/transforms/": "transforms",
  "core/dist/components/": "content",
  "core/dist/prefabs/": "content",
  "core/dist/schema/": "content",
  "core/dist/codec/": "saves",
  "core/dist/saves/": "saves",
  "core/dist/history/": "history",
  "core/dist/levels/": "levels",
  "core/dist/": "tools",
  "react/dist/fiber/": "views",
  "react/dist/inspector/": "inspector",
  "react/dist/scene-editor/": "inspector",
  "react/dist/": "react",
  "net/dist/colyseus": "rooms",
  "net/dist/": "multiplayer",
}

const INTRODUCTION = `# API index

Every export, linked to its guide. Your editor shows the whole doc comment of each, and of its
members. \`npm run update:api\` writes this page from those comments.`

function link({ name, file }) {
  const guide = GUIDES[Object.keys(GUIDES).find((folder) => file.includes(folder))]
  return `[\`${name}\`](${guide}.md)`
}

/** `exports` is what `readSurface` gives. */
export function indexPage(exports) {
  const blocks = [...new Set(exports.map(({ specifier }) => specifier))].flatMap((specifier) => {
    const own = exports.filter((one) => one.specifier === specifier)
    const values = own.filter((one) => one.isValue).map((one) => `- ${link(one)}: ${one.summary}`)
    const types = own.filter((one) => !one.isValue).map(link)
    return [`## ${specifier}`, values.join("\n"), types.length > 0 && `Types: ${types.join(", ")}.`]
  })
  return [INTRODUCTION, ...blocks.filter(Boolean)].join("\n\n") + "\n"
}
