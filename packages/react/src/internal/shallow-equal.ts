/** Whether two objects have the same keys and identical values, as React compares props. */
export function shallowEqual(a: object, b: object): boolean {
  const keys = Reflect.ownKeys(a) as (keyof object)[]
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]))
  )
}
