import fc from "fast-check"
import { expect, test } from "vitest"
import { readJson } from "../../src/support/json/read-json.js"
import { findFault } from "../../src/support/json/syntax.js"
import { refusal } from "../support/index.js"

const messageFor = (input) => refusal("INVALID_JSON", () => readJson(input, "the level"))

test("text is parsed, with or without a byte-order mark, and data passes through", () => {
  const data = { 名前: [1] }
  expect(readJson('\uFEFF{\r\n"名前": [1]\r\n}\r\n', "the level")).toEqual(data)
  expect(readJson(data, "the level")).toBe(data)
})

test("a message names the input, the place and the cause", () => {
  expect(messageFor('\uFEFF{\r\n  "a": 1,\r\n}')).toBe(
    'The level is not valid JSON at line 2, column 9: a trailing comma stands before "}". Remove it.',
  )
})

test.each([
  ["", "line 1, column 1: it is empty"],
  ["[1,\n]", "line 1, column 3: a trailing comma"],
  ['{\n// hi\n"a": 1}', "line 2, column 1: a comment"],
  ['{"a": 1 /* hi */}', "column 9: a comment"],
  ["{'a': 1}", "column 2: ' is the wrong quote"],
  ['{"a": “b”}', "column 7: “ is the wrong quote"],
  ["{a: 1}", "column 2: expected a key in double quotes"],
  ['{"a" 1}', 'column 6: expected ":"'],
  ['{"a": 1\r"b": 2}', 'line 2, column 1: expected "," or "}"'],
  ["[1}", 'column 3: expected "," or "]"'],
  ["[NaN]", 'column 2: "NaN" is not a value. Put text'],
  ["[.5]", 'column 2: ".5" is not a value. Write a number'],
  ['["C:\\maps"]', "column 5: a backslash"],
  ['["a\n"]', "column 4: a string runs past"],
  ['["a\tb"]', "column 4: a string holds the control character U+0009"],
  ["[\u00A01]", "column 2: expected a value, and found the invisible U+00A0"],
  ["{}{}", "column 3: expected the end"],
  ["```json\n{}", "Markdown code fence"],
  ["<!doctype html>", "this is HTML"],
  ["{\n<<<<<<< HEAD", "merge conflict"],
  ["\uFFFD\uFFFD{\0}\0", "UTF-8"],
])("%j is refused with: %s", (text, message) => {
  expect(messageFor(text)).toContain(message)
})

test("a text that is cut off anywhere is said to be", () => {
  const text = '{"a": [true, -1.5e+3, null], "b\\n": {"c": "\\u00e9"}}'
  for (let end = 1; end < text.length; end++) {
    expect(messageFor(text.slice(0, end))).toContain(`column ${end + 1}: it ends too soon`)
  }
})

test("bytes are refused, with the fix", () => {
  expect(messageFor(new TextEncoder().encode("{}"))).toContain(
    'new TextDecoder("utf-8", { fatal: true })',
  )
})

test("a deep or long text does not overflow the stack", () => {
  expect(messageFor("[".repeat(200_000))).toContain("ends too soon")
  expect(messageFor(`"${"a\\n".repeat(200_000)}`)).toContain("ends too soon")
})

test("the scanner finds a fault exactly when JSON.parse does", () => {
  const insert = fc.constantFrom("", ...'{}[],:"\\ -+.e01u\n\té'.split(""))
  const check = (json, at, cut, inserted) => {
    const place = at % (json.length + 1)
    const text = json.slice(0, place) + inserted + json.slice(place + cut)
    const parse = expect(() => JSON.parse(text))
    if (findFault(text)) parse.toThrow()
    else parse.not.toThrow()
  }
  fc.assert(fc.property(fc.json(), fc.nat(), fc.nat(1), insert, check), { seed: 1, numRuns: 3000 })
})
