// An input, an event or a command may hold a record.
import { expect, test } from "vitest"
import { defineProtocol, quantized } from "../../src/index.js"
import { game, protocol as base, thrown } from "../support/game.js"

const xy = { x: "f32", y: quantized(0.5) }
const protocol = defineProtocol({
  components: base.components,
  input: { move: xy, gun: { fire: "bool" } },
  events: { fired: { from: xy, hit: { who: "entity" } } },
  commands: { build: { at: xy } },
  control(hero, { move, gun }, _delta, _world, emit) {
    if (gun.fire) emit("fired", { from: hero.position, hit: { who: hero } })
    hero.position.x += move.x
  },
})

test("an event's vector is as it was when emitted, for the player, the host and the others", () => {
  const { host, join, run } = game({ protocol })
  const [ann, bob] = [join({ latency: 0.1 }), join()]
  const heard = []
  for (const side of [ann.replica, host, bob.replica]) {
    side.on("fired", ({ from, hit }) => heard.push([from, hit.who.ship]))
  }
  run(20)
  ann.keys = { move: { x: 2 } }
  run(1)
  ann.keys.gun = { fire: true }
  run(1)
  ann.keys = {}
  run(20)
  expect(heard).toEqual(Array.from({ length: 3 }, () => [{ x: 2, y: 0 }, true]))
})

test("systems see an input's records: a press once, an axis through a stall, and then idle", () => {
  const { schedule, join, run } = game({ protocol })
  const ann = join()
  run(10)
  const seen = []
  schedule.add(() => seen.push(ann.client.input), { phase: "fixed" })
  ann.keys = { move: { x: 1, y: 0.6 }, gun: { fire: true } }
  run(1)
  ann.asleep = true
  run(30)
  const moving = seen.filter(({ move }) => move.x === 1)
  expect(moving.slice(0, 2)).toEqual([
    { move: { x: 1, y: 0.5 }, gun: { fire: true } },
    { move: { x: 1, y: 0.5 }, gun: { fire: false } },
  ])
  expect(seen.at(-1)).toEqual({ move: { x: 0, y: 0 }, gun: { fire: false } })
})

test("a command carries a vector, and one that is missing is named", () => {
  const { host, join, run } = game({ protocol })
  const { replica } = join()
  const built = []
  host.on("build", ({ at }) => built.push(at))
  replica.send("build", { at: { x: 1, y: 2, z: 3 } })
  run()
  expect(built).toEqual([{ x: 1, y: 2 }])
  expect(thrown(() => replica.send("build", {})).message).toMatch(/"build\.at\.x".*undefined/)
})

test.each([[5], ["up"], [[1, 2]]])(
  "an input's record is not taken for idle if it is %j",
  (move) => {
    const { join, run } = game({ protocol })
    join().keys = { move }
    expect(thrown(run).message).toMatch(/as "input.move". Pass an object with its fields/)
  },
)
