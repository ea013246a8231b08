import { writeFileSync } from "node:fs"
import { entries } from "../support.js"
import { LIST_PATH, readSurface } from "./surface.js"

writeFileSync(LIST_PATH, readSurface(entries).text)
