// The calls are those of Colyseus's own SchemaSerializer.
import { Decoder, Encoder, schema, StateView, t } from "@colyseus/schema"
import { EDGE } from "./workload.js"

Encoder.BUFFER_SIZE = 16 * 2 ** 20

export function open(bodies, views, { quantized }) {
  const coordinate = () => (quantized ? t.quantized({ min: -EDGE, max: EDGE }) : t.float32())
  const fields = { x: coordinate(), y: coordinate(), z: coordinate() }
  const Body = schema({ ...fields, health: t.uint8(), index: t.uint16() }, "Body")
  const State = schema({ bodies: views > 0 ? t.map(Body).view() : t.map(Body) }, "State")
  const state = new State()
  const encoder = new Encoder(state)
  const decoder = new Decoder(new State())
  const items = bodies.map(({ index, position, health }) => {
    const item = new Body({ ...position, health, index })
    state.bodies.set(String(index), item)
    return item
  })
  decoder.decode(encoder.encodeAll())
  encoder.discardChanges()

  const clients = Array.from({ length: views }, () => ({ view: new StateView(), has: new Set() }))
  let message

  function updateView({ view, has }, seen) {
    const wanted = new Set(seen)
    for (const body of has) {
      if (wanted.has(body)) continue
      has.delete(body)
      view.remove(body)
    }
    for (const body of seen) {
      if (has.has(body)) continue
      has.add(body)
      view.add(body)
    }
  }

  return {
    objects: items,
    encode(moved, seen) {
      for (const { index, position, health } of moved) {
        const item = items[index]
        item.x = position.x
        item.y = position.y
        item.z = position.z
        item.health = health
      }
      clients.forEach((client, i) => updateView(client, seen[i]))
      const it = { offset: 0 }
      message = encoder.encode(it)
      const shared = it.offset
      const messages = clients.map(({ view }) => encoder.encodeView(view, shared, it))
      encoder.discardChanges()
      message = messages[0] ?? message
      return views > 0 ? messages.reduce((sum, { length }) => sum + length, 0) : message.length
    },
    apply: () => decoder.decode(message),
    read: () => [...decoder.state.bodies.values()].map((b) => [b.index, b.x, b.y, b.z, b.health]),
  }
}
