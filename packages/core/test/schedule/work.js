/** How often `action` looks into a Map or a Set, which every walk of a schedule or a level does. */
export async function workOf(action) {
  let work = 0
  const methods = [
    [Map.prototype, "get"],
    [Map.prototype, "has"],
    [Set.prototype, "has"],
    [Set.prototype, "add"],
  ].map(([owner, name]) => [owner, name, owner[name]])
  for (const [owner, name, method] of methods) {
    owner[name] = function (key) {
      work++
      return method.call(this, key)
    }
  }
  try {
    await action()
  } finally {
    for (const [owner, name, method] of methods) owner[name] = method
  }
  return work
}
