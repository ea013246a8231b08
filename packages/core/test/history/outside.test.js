// A rewind reaches the entities that are outside the world, as an item is in a bag.
import { expect, test } from "vitest"
import { createHistory, createSchema, restore, snapshot, World } from "../../src/index.js"
import { claimEntity } from "../../src/internal.js"

class Charge {
  #left
  isFreed = false

  constructor(left) {
    this.#left = left
  }

  get left() {
    if (this.isFreed) throw new Error("It has been freed")
    return this.#left
  }

  set(left) {
    this.#left = left
  }
}

const CHARGE = { create: (left) => new Charge(left), encode: ({ left }) => left }
const WAYS = {
  create: CHARGE,
  reset: { ...CHARGE, reset: (charge, left) => charge.set(left) },
  onRemove: { ...CHARGE, onRemove: (charge) => (charge.isFreed = true) },
}

function stage(charge) {
  const world = new World()
  const schema = createSchema(world, { charge })
  const wand = schema.prefab({ components: { charge: 3, uses: 0 } }).build()
  world.add({ bag: [wand] })
  return { world, wand, history: createHistory(world) }
}

test.each(Object.keys(WAYS))("an encoded component in a bag is undone and redone (%s)", (way) => {
  const { wand, history } = stage(WAYS[way])
  const edits = [
    () => wand.charge.set(2),
    () => (wand.charge = new Charge(1)),
    () => delete wand.charge,
    () => (wand.charge = new Charge(7)),
  ]
  for (const edit of edits) {
    edit()
    history.commit()
  }
  const after = (step) => () => {
    step()
    // Nothing differs, so this keeps the steps that lie ahead.
    history.commit()
    return wand.charge?.left
  }
  expect(edits.map(after(history.undo))).toEqual([undefined, 1, 2, 3])
  expect(edits.map(after(history.redo))).toEqual([2, 1, undefined, 7])
})

test.each(Object.keys(WAYS))("and is as it was when it goes back into the bag (%s)", (way) => {
  const { world, wand, history } = stage(WAYS[way])
  world.add(world.first.bag.pop()).charge.set(0)
  wand.uses++
  history.commit()
  history.undo()
  expect([world.has(wand), wand.charge.left, wand.uses]).toEqual([false, 3, 0])
  history.redo()
  expect([world.has(wand), wand.charge.left, wand.uses]).toEqual([true, 0, 1])
})

test("a checkpoint does not read what onRemove has freed", () => {
  const { world, wand, history } = stage(WAYS.onRemove)
  const { charge } = world.remove(world.add(wand))
  const checkpoint = history.checkpoint()
  delete wand.charge
  history.rewind(checkpoint)
  expect(wand.charge).toBe(charge)
})

test.each(Object.keys(WAYS))("a rewind takes back what a visiting owner did (%s)", (way) => {
  const { world, history } = stage(WAYS[way])
  const mount = (entity) => claimEntity(world, entity, "react", "mage")
  const first = mount({ charge: new Charge(5) })
  const save = snapshot(world)
  first.release()
  restore(world, save)
  const waiting = history.checkpoint()
  const visitor = mount({})
  visitor.entity.charge.set(0)
  visitor.release()
  history.rewind(waiting)
  expect(mount({}).entity.charge.left).toBe(5)
})

test.each(Object.keys(WAYS))(
  "an owner who is newer than the checkpoint starts over (%s)",
  (way) => {
    const { world, history } = stage(WAYS[way])
    const { entity: mage } = claimEntity(world, { charge: new Charge(5) }, "react", "mage")
    for (const edit of [() => mage.charge.set(1), () => world.remove(mage)]) {
      edit()
      history.commit()
      history.undo()
      expect([world.has(mage), mage.charge.left]).toEqual([true, 5])
    }
  },
)

test("an entity whose add is queued again brings nothing that was freed", () => {
  const world = new World()
  const { onRemove } = WAYS.onRemove
  createSchema(world, { charge: WAYS.onRemove, glow: { transient: true, onRemove } })
  const wand = world.queue.add({ charge: new Charge(3), glow: {} })
  const history = createHistory(world)
  const queued = history.checkpoint()
  world.sync()
  wand.charge.set(0)
  history.rewind(queued)
  world.sync()
  expect([world.has(wand), wand.charge.left, wand.glow]).toEqual([true, 3, undefined])
})
