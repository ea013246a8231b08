/** Makes methods safe to pass around, as in `list.forEach(world.remove)`. */
export function bindMethods<T>(owner: T, ...names: (keyof T)[]): void {
  for (const name of names) owner[name] = (owner[name] as Function).bind(owner)
}
