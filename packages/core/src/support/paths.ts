/** A path as code would write it, such as `gun.modes[2]`. A very long one loses its middle. */
export function formatPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => {
    if (typeof step !== "string") return `[${String(step)}]`
    return /^[\p{ID_Start}$_][\p{ID_Continue}$]{0,60}$/u.test(step)
      ? `.${step}`
      : `[${JSON.stringify(step.slice(0, 60))}]`
  })
  if (steps.length > 16) steps.splice(10, steps.length - 14, "…")
  return steps.join("").replace(/^\./, "")
}
