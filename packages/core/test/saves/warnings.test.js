import { afterEach, expect, test, vi } from "vitest"
import { createSchema, restore, snapshot, World } from "../../src/index.js"
import { Vector } from "../support/vector.js"

afterEach(() => vi.restoreAllMocks())

const SHIP = {
  name: "Café: 1",
  speed: 2.5,
  size: new Vector(3.5),
  aim: [new Vector(4.5)],
  gun: { heat: 5.5 },
}

/** Restores a save of these entities after `edit`, and returns the first entity and the warnings. */
function open(edit, entities = [SHIP, { gun: { heat: 0 } }], classes = { Vector }) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
  const world = new World(entities)
  const schema = createSchema(
    world,
    { speed: { defaults: 1 }, size: { class: Vector } },
    { classes },
  )
  restore(world, edit(JSON.stringify(snapshot(world, { schema }), null, 2)), { schema })
  return [world.first, warn.mock.calls.map(([message]) => message)]
}

test.each([
  ["2.5", "speed", "the default"],
  ["3.5", "size.x", "the component's class"],
  ["4.5", "aim[0].x", "a known class"],
  ["5.5", "gun.heat", "another entity"],
])(
  "%s with a decimal comma opens with a warning that names %s, where %s has a number",
  (number, place) => {
    const text = `"${number.replace(".", ",")}"`
    const [, warnings] = open((save) => save.replace(number, text))
    expect(warnings).toEqual([expect.stringContaining(`entities[0].components.${place}: ${text}`)])
    expect(warnings[0]).toMatch("decimal comma")
  },
)

test.each(["1,000", "1.234,5", "1 000", "1'000", "50%", "−2", "NaN", "n/a", ""])(
  "so does %s",
  (text) => {
    const [ship, warnings] = open((save) => JSON.parse(save.replace("2.5", `"${text}"`)))
    expect([ship.speed, warnings]).toEqual([text, [expect.stringContaining("speed")]])
  },
)

test.each([
  ['"speed": 9, "speed"', "speed"],
  ['"sp\\u0065ed": 9, "speed"', "speed"],
  ['"note": "\\u003a", "speed": 9, "speed"', "speed"],
  ['"gun": { "a:b": "c:d" }, "speed"', "gun"],
])("with %s the last key counts, and a warning names it", (keys, key) => {
  const [ship, warnings] = open((save) => save.replace(/"speed"(?=: 2)/, keys))
  expect([ship.speed, ship.gun.heat, warnings.length]).toEqual([2.5, 5.5, 1])
  expect(warnings[0]).toMatch(new RegExp(`components.${key} \\(line \\d+, column \\d+\\).*twice`))
})

test.each([
  ["latin1", "utf8", "saved as Windows-1252"],
  ["utf8", "latin1", "read as Windows-1252"],
])("a file that is written as %s and read as %s opens with a warning", (written, read, cause) => {
  for (const parse of [String, JSON.parse]) {
    const [, warnings] = open((save) => parse(Buffer.from(save, written).toString(read)))
    expect(warnings).toEqual([expect.stringMatching(`entities\\[0\\].components.name.*${cause}`)])
    vi.restoreAllMocks()
  }
})

test("a save that nobody has edited opens in silence, whatever its text looks like", () => {
  const odd = {
    speed: "2,5",
    size: new Vector("1,5"),
    cell: "3,4",
    aim: [new Vector("")],
    name: 'a": "b',
    town: "SÃO PAULO",
  }
  expect(open(String, [odd])).toEqual([odd, []])
})

test("a fault that runs through a file is named a few times, and counted", () => {
  const ships = Array.from({ length: 100 }, () => ({ speed: 2.5 }))
  const [, warnings] = open((save) => save.replaceAll("2.5", '"2,5"'), ships)
  expect([warnings.length, warnings.at(-1)]).toEqual([6, expect.stringContaining("95 more")])
})
