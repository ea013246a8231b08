// Numbers, long strings and errors as short text.

export function shorten(text: string, limit = 120): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text
}

/** A whole number, with commas between the thousands. */
export function formatCount(size: number): string {
  return String(size).replace(/\B(?=(\d{3})+$)/g, ",")
}

/** Keeps two decimals, three below 10, and four digits below 1. */
export function formatNumber(value: number): string {
  return String(Number(Math.abs(value) < 10 ? value.toPrecision(4) : value.toFixed(2)))
}

/** Numbers the labels that would read the same as an earlier one. */
export function distinguish<Item extends { label: string }>(items: Item[]): Item[] {
  const taken = new Set<string>()
  return items.map((item) => {
    let { label } = item
    for (let n = taken.size + 1; taken.has(label); n++) label = `${item.label} (${n})`
    taken.add(label)
    return { ...item, label }
  })
}

export function messageOf(error: unknown): string {
  try {
    return shorten(String(error instanceof Error ? error.message || error.name : error), 300)
  } catch {
    return "an error"
  }
}

/** Runs `action`, and returns the message of what it throws. */
export function failureOf(action: () => void): string | undefined {
  try {
    action()
    return undefined
  } catch (error) {
    return messageOf(error) || "an error"
  }
}
