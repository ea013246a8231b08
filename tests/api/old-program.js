// Turns the API list of a release into a program that uses all of it, so that the type checker can
// prove that the packages still serve that program. As in a user's program, an exported name in it
// means today's type, and only what could not be imported is spelt as it was.
import ts from "typescript-5"

/** The types that a program makes and Troupe takes. They may accept more, and others may offer more. */
const INPUT =
  /(Options|Props|Definitions?)$|^(AssetLoader|EntityChildren|ErrorCode|Patch|Phase|Point|System)$/

const textOf = (node) => node?.getText() ?? ""
const inAngles = (items) => (items.length > 0 ? `<${items.join(", ")}>` : "")
const typeParametersOf = (node) => [...(node?.typeParameters ?? [])]
const namesOf = (node) => inAngles(typeParametersOf(node).map(({ name }) => name.text))
const has = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind)

const THING = "{ a: number; b?: string; c?: { x: number } | null }"
const EITHER = '{ kind: "dot"; a: number } | { kind: "box"; b?: string }'
const ENTITIES = [THING, EITHER, "any"].flatMap((E) =>
  ['"a"', '"b"', '"a" | "b"'].map((K) => `type E = ${E}; type K = ${K}; type Names = K[]`),
)

/** The checker cannot compare some conditional types while they are generic, so these get examples. */
const EXAMPLES = {
  With: ENTITIES,
  // Without a component that every entity has, it was `never`. That was wrong: one can be disabled.
  Without: ENTITIES.filter((types) => !types.includes(`${THING}; type K = "a"`)),
  withAny: ENTITIES,
  prefab: ["{}", '{ c: { defaults: { x: 0 }; requires: ["b"] } }'].map(
    (D) => `type E = ${THING}; type D = ${D}; type K = "c"; type Base = Prefab<{ a: number }>`,
  ),
}

/** A function whose body is checked for every choice of the type parameters of these declarations. */
function check(declarations, parameters, body) {
  const rest = `(${parameters.join(", ")}) { ${body} }`
  const examples = EXAMPLES[textOf(declarations.at(-1).name)]
  if (examples) return examples.map((types) => `{ ${types}; void function ${rest} }`).join(" ")
  const declared = declarations
    .flatMap(typeParametersOf)
    .map(({ name, constraint }) => name.text + (constraint ? ` extends ${textOf(constraint)}` : ""))
  return `void function ${inAngles(declared)}${rest}`
}

/** Calls `callee` with all the arguments of a signature, and with only those that it requires. */
function call(owner, signature, callee, returns = signature.type) {
  const all = signature.parameters.filter(({ name }) => textOf(name) !== "this")
  const result = returns && (ts.isTypePredicateNode(returns) ? "boolean" : textOf(returns))
  return [all, all.filter(({ questionToken }) => !questionToken)].map((given) => {
    const names = given.map(({ dotDotDotToken }, index) => `${textOf(dotDotDotToken)}p${index}`)
    const parameters = given.map(({ type }, index) => `${names[index]}: ${textOf(type)}`)
    const self = owner ? [`self: ${owner.name.text}${namesOf(owner)}`] : []
    const called = `${callee}${namesOf(signature)}(${names.join(", ")})`
    const body = result && result !== "void" ? `const _: ${result} = ${called}` : called
    return check([owner, signature], [...self, ...parameters], body)
  })
}

function checkMember(owner, member) {
  const self = `self: ${owner.name.text}${namesOf(owner)}`
  if (ts.isConstructorDeclaration(member)) {
    return call(owner, member, `new ${owner.name.text}${namesOf(owner)}`)
  }
  const access = `self${ts.isIdentifier(member.name) ? "." : ""}${textOf(member.name)}`
  if (ts.isMethodSignature(member) || ts.isMethodDeclaration(member)) {
    const isBound = textOf(member.parameters[0]) === "this: void"
    return call(owner, member, isBound ? `(null! as typeof ${access})` : access)
  }
  if (ts.isFunctionTypeNode(member.type)) return call(owner, member.type, access)
  const type = textOf(member.type) + (member.questionToken ? " | undefined" : "")
  const isWritable = !ts.isGetAccessor(member) && !has(member, ts.SyntaxKind.ReadonlyKeyword)
  return [
    check(
      [owner],
      [self],
      `const old: ${type} = ${access}; ${isWritable ? `${access} = old` : ""}`,
    ),
  ]
}

/** `wide` takes every `narrow`. Assignability overlooks a lost optional key, so keys are compared too. */
function compare(node, now, old, isInput) {
  const [narrow, wide] = isInput ? [old, now] : [now, old]
  const keys =
    ts.isInterfaceDeclaration(node) || isInput ? `const __: keyof NonNullable<${now}> = key` : ""
  return check(
    [node],
    [`value: ${narrow}`, `key: keyof NonNullable<${old}>`],
    `const _: ${wide} = value; ${keys}`,
  )
}

function checkDeclaration(node, name) {
  if (ts.isFunctionDeclaration(node)) return call(undefined, node, name)
  const now = name + namesOf(node)
  if (INPUT.test(name) || ts.isTypeAliasDeclaration(node)) {
    const old = textOf(node).replace(/^export (\w+) /, "$1 Old")
    return [old, compare(node, now, `Old${now}`, INPUT.test(name))]
  }
  const bases = (node.heritageClauses ?? []).flatMap(({ types }) => types.map(textOf))
  return [
    ...(ts.isClassDeclaration(node) ? [`void ${name}.prototype`] : []),
    ...bases.map((base) => check([node], [`self: ${now}`], `const _: ${base} = self`)),
    ...node.members.flatMap((member) => checkMember(node, member)),
  ]
}

/** The program's lines, each as `{ code, about }`. `locate` gives the module for an entry point. */
export function oldProgram(list, locate = (specifier) => specifier) {
  return list
    .split(/^\/\/ ===== /m)
    .slice(1)
    .flatMap((section) => {
      const [heading] = section.split("\n", 1)
      const source = section.slice(heading.length)
      const { statements } = ts.createSourceFile("list.ts", source, ts.ScriptTarget.Latest, true)
      const imported = new Set()
      const from = (name) =>
        imported.has(name)
          ? []
          : (imported.add(name), [`import { ${name} } from "${locate(heading)}"`])

      return statements.flatMap((node) => {
        const name = node.name?.text ?? node.exportClause.elements[0].name.text
        const lines = heading.startsWith("Mentioned")
          ? [textOf(node)]
          : node.name
            ? [...from(name), ...checkDeclaration(node, name)]
            : from(`${name} as _${name}`)
        return lines.map((code) => ({ about: name, code: code.replace(/\s*\n\s*/g, " ") }))
      })
    })
}
