import { playCharacters } from "../harness/characters.js"

export const title =
  "2,000 characters of 24 bones, each of which changes its clip every two seconds"
export const inBrowser = true

const work = { size: 2000, changes: true }

export const cases = {
  troupe: () => playCharacters("troupe", work),
  "three.ez": () => playCharacters("peer", work),
}

export const ratios = [
  { of: "troupe", to: "three.ez", atMost: 0.1 },
  { of: "troupe", to: "three.ez", unit: "calls", atMost: 1 },
]
