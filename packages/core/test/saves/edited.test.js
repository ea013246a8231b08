import { expect, test } from "vitest"
import { createSchema, restore, snapshot, World } from "../../src/index.js"
import { refusal } from "../support/index.js"
import { Vector } from "../support/vector.js"

const SHIP = { name: "Café: 1", speed: 2.5, size: new Vector(3.5), aim: [new Vector(4.5)] }

/** Restores a save of the entity after `edit`, and returns the new entity. */
function open(edit, entity = SHIP) {
  const world = new World([entity])
  createSchema(world, { speed: { defaults: 1 }, size: { class: Vector } }, { classes: { Vector } })
  restore(world, edit(JSON.stringify(snapshot(world), null, 2)))
  return world.first
}

const asVersion2 = (save) => save.replace('"version": 3', '"version": 2')

test.each([
  ["2.5", "speed", (ship) => ship.speed],
  ["3.5", "size.x", (ship) => ship.size.x],
  ["4.5", "aim[0].x", (ship) => ship.aim[0].x],
])(
  "text for the number %s at %s is refused, and stays text in an old save",
  (number, place, read) => {
    for (const text of ["2,5", "n/a", ""]) {
      const edit = (save) => save.replace(number, `"${text}"`)
      expect(refusal("INVALID_SAVE", () => open(edit))).toContain(`${place}: "${text}" is text`)
      expect(read(open((save) => asVersion2(edit(save))))).toBe(text)
    }
  },
)

test.each([
  '"speed": 9, "speed"',
  '"sp\\u0065ed": 9, "speed"',
  '"x": "\\u003a", "speed": 9, "speed"',
])("%s is refused with its line, and in an old save the last key counts", (keys) => {
  const edit = (save) => save.replace(/"speed"(?=: 2)/, keys)
  expect(refusal("DUPLICATE_NAME", () => open(edit))).toMatch(/speed \(line \d+, column \d+\)/)
  expect(open((save) => asVersion2(edit(save))).speed).toBe(2.5)
})

test("a save that nobody has edited opens, whatever its text looks like", () => {
  const odd = { speed: "fast", size: new Vector("1,5"), aim: [new Vector("")], name: 'a": "b' }
  expect(open(String, odd)).toEqual(odd)
})
