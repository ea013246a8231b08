import { createSoADeserializer, createSoASerializer } from "bitecs/serialization"
import { COUNT } from "./workload.js"

function createStores() {
  const axis = () => new Float32Array(COUNT)
  return [{ x: axis(), y: axis(), z: axis() }, { value: new Uint8Array(COUNT) }]
}

/** With `diff`, it sends the fields that changed. Without, the positions and health of all. */
export function open(bodies, _views, { diff }) {
  const [here, there] = [createStores(), createStores()]
  const serialize = createSoASerializer(here, { diff, buffer: new ArrayBuffer(2 ** 20) })
  const deserialize = createSoADeserializer(there, { diff })
  const ids = bodies.map(({ index }) => index)
  let message

  function encode(moved) {
    const [{ x, y, z }, { value }] = here
    for (const { index, position, health } of moved) {
      x[index] = position.x
      y[index] = position.y
      z[index] = position.z
      value[index] = health
    }
    return (message = serialize(ids)).byteLength
  }
  encode(bodies)
  deserialize(message)

  const [{ x, y, z }, { value }] = there
  return {
    objects: ids,
    encode,
    apply: () => deserialize(message),
    read: () => ids.map((id) => [id, x[id], y[id], z[id], value[id]]),
  }
}
