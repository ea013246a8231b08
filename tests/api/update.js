import { writeFileSync } from "node:fs"
import { entries } from "../support.js"
import { indexPage, PAGE_PATH } from "./index-page.js"
import { LIST_PATH, readSurface } from "./surface.js"

const { text, exports } = readSurface(entries)
writeFileSync(LIST_PATH, text)
writeFileSync(PAGE_PATH, indexPage(exports))
