// A JSON scanner that builds nothing: it says where a text stops being JSON, and why.

export interface Fault {
  readonly at: number
  readonly cause: string
}

/** Hears each value begin: the keys that lead to it, and where it, or its key, stands in the text. */
export type Visitor = (path: readonly (string | number)[], at: number) => void

const SPACE = /[ \t\r\n]*/y
// oxlint-disable-next-line no-control-regex -- these are the characters that a string may not hold
const PLAIN = /[^"\\\u0000-\u001f]*/y
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y
const WORD = /[\p{L}\p{N}_$+.-]*/uy
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/
const CUT_OFF = "it ends too soon. It was cut off, or lacks a closing quote or bracket."

/** The first fault in `text`, if it has one. It uses no recursion, so any depth is safe. */
export function findFault(text: string, visit?: Visitor): Fault | undefined {
  /** For each open object its present key, and for each open array its present index. */
  const path: (string | number)[] = []
  let at = 0
  const skip = (pattern: RegExp): string => {
    pattern.lastIndex = at
    const match = pattern.exec(text)?.[0] ?? ""
    at += match.length
    return match
  }
  const fault = (cause: string): Fault => ({ at, cause: at < text.length ? cause : CUT_OFF })
  const unexpected = (wanted: string): Fault => fault(explain(text.slice(at, at + 30), wanted))

  function string(): Fault | undefined {
    at++
    do skip(PLAIN)
    while (skip(ESCAPE))
    if (text[at] === '"') {
      at++
      return undefined
    }
    if (/^\\(u[\da-f]{0,3})?$/i.test(text.slice(at, at + 6))) at = text.length
    if (text[at] === "\\") return fault("a backslash begins no escape. Write \\\\ or use /.")
    if (/[\r\n]/.test(text.charAt(at))) {
      return fault("a string runs past the end of its line. Close it, or write the break as \\n.")
    }
    return fault(`a string holds the control character ${codeOf(text[at] ?? "")}. Escape it.`)
  }

  function literal(): Fault | undefined {
    const word = skip(WORD)
    if (LITERAL.test(word)) return undefined
    if (at === text.length && path.length > 0) return fault(CUT_OFF)
    at -= word.length
    if (word === "") return unexpected("a value")
    const fix = /^[\d+.-]/.test(word)
      ? "Write a number like 0.5, -12 or 1e3."
      : "Put text in double quotes; the only bare words are true, false and null."
    return fault(`${JSON.stringify(word.slice(0, 30))} is not a value. ${fix}`)
  }

  function key(): Fault | undefined {
    const start = at
    if (text[at] !== '"') return unexpected("a key in double quotes")
    const found = string()
    if (found) return found
    if (visit) path[path.length - 1] = JSON.parse(text.slice(start, at)) as string
    skip(SPACE)
    if (text[at] !== ":") return unexpected('":" after the key')
    at++
    skip(SPACE)
    return undefined
  }

  const closer = (): string => (typeof path.at(-1) === "string" ? "}" : "]")

  skip(SPACE)
  if (at === text.length) return { at, cause: "it is empty." }
  for (;;) {
    const start = at
    let found = typeof path.at(-1) === "string" ? key() : undefined
    if (found) return found
    visit?.(path, start)
    if (text[at] === "{" || text[at] === "[") {
      path.push(text[at++] === "{" ? "" : 0)
      skip(SPACE)
      if (text[at] !== closer()) continue
    } else if ((found = text[at] === '"' ? string() : literal())) return found

    for (skip(SPACE); path.length > 0 && text[at] === closer(); skip(SPACE)) {
      path.pop()
      at++
    }
    if (path.length === 0) return at < text.length ? unexpected("the end of the text") : undefined
    if (text[at] !== ",") return unexpected(`"," or "${closer()}"`)
    const comma = at++
    skip(SPACE)
    if (text[at] === closer()) {
      return { at: comma, cause: `a trailing comma stands before "${closer()}". Remove it.` }
    }
    const index = path.at(-1)
    if (typeof index === "number") path[path.length - 1] = index + 1
  }
}

/** "line 3, column 7", counted from 1 as editors do. */
export function placeOf(text: string, at: number): string {
  let line = 1
  let start = 0
  for (const match of text.slice(0, at).matchAll(/\r\n?|\n/g)) {
    line++
    start = match.index + match[0].length
  }
  return `line ${line}, column ${at - start + 1}`
}

function explain(rest: string, wanted: string): string {
  const [first = ""] = rest
  if (/^(\/[/*]|#)/.test(rest)) return "a comment begins here, and JSON has none. Remove it."
  if (rest.startsWith("```")) return "this is a Markdown code fence. Remove it."
  if (/^['‘’“”„`]/.test(rest)) return `${first} is the wrong quote. Use plain double quotes (").`
  if (/^<[!?a-z]/i.test(rest)) return "this is HTML or XML. Check the address that it came from."
  if (/^(<{7}|={7}|>{7})/.test(rest)) return "this is the marker of a merge conflict. Resolve it."
  if (first === "\0" || first === "\uFFFD") {
    return "the text was decoded wrongly. Save the file as UTF-8, and read it as that."
  }
  const visible = /[\p{C}\p{Z}]/u.test(first) ? `the invisible ${codeOf(first)}` : `'${first}'`
  return `expected ${wanted}, and found ${visible}.`
}

function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`
}
