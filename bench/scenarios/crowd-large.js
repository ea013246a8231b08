import { playCharacters } from "../harness/characters.js"

export const title =
  "20,000 walking characters of 24 bones, beside 2,000 in @three.ez/instanced-mesh"
export const inBrowser = true

export const cases = {
  troupe: () => playCharacters("troupe", { size: 20_000 }),
  "three.ez-2000": () => playCharacters("peer", { size: 2000 }),
}

export const ratios = [
  { of: "troupe", to: "three.ez-2000", atMost: 1 },
  { of: "troupe", to: "three.ez-2000", unit: "MB for the GPU" },
]
