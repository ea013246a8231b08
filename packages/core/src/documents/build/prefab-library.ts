// A level's prefabs, compiled over its defaults once its assets are loaded.
import { combine, makeValue, withDefaults } from "../../components/make.js"
import type { ComponentRegistry } from "../../components/registry.js"
import { ensure, TroupeError } from "../../kernel/index.js"
import type { DisabledState } from "../../loading/disabled.js"
import type { CompiledPrefab } from "../../prefabs/compiled-prefab.js"
import { mix } from "../../prefabs/inheritance.js"
import { compiledOf, type PrefabEdits } from "../../prefabs/prefab-spec.js"
import { createPrefab } from "../../prefabs/prefab.js"
import { describe } from "../../support/arguments.js"
import { hint } from "../../support/suggest.js"
import { copy } from "../../values/copy.js"
import type { Data, Key } from "../../values/properties.js"
import { basesOf, type Blueprint, disabledIn, ownChildrenOf } from "../parse/blueprint.js"
import type { Plan } from "../parse/plan.js"
import { dropRemoved, meaningOf, resolveEach } from "../parse/values.js"

export type Find = (name: string) => Data | undefined

/** One entity to make: a prefab, and what the document puts over it. */
export interface Template {
  readonly base: CompiledPrefab
  readonly blueprint?: Blueprint | undefined
}

/** All that was compiled while the names meant the same entities. */
class Cache {
  readonly bound = new Map<string, Data | undefined>()
  readonly byNames = new Map<string, CompiledPrefab>()
  readonly adopted = new WeakMap<CompiledPrefab, CompiledPrefab>()
  readonly variants = new WeakMap<CompiledPrefab, Map<string, CompiledPrefab>>()
  readonly inputs = new WeakMap<CompiledPrefab, ReadonlyMap<Key, unknown>>()
}

export class PrefabLibrary {
  readonly plan: Plan
  readonly assets: ReadonlyMap<string, unknown>
  /** The schema's, with the level's defaults. */
  readonly registry: ComponentRegistry
  #find: Find
  #cache = new Cache()
  /** Values that name no entity outlast the cache, so that a `shared` one stays one object. */
  readonly #constants = new Map<Data | undefined, Data>()

  constructor(
    plan: Plan,
    assets: ReadonlyMap<string, unknown>,
    find: Find,
    schema = plan.registry,
  ) {
    this.plan = plan
    this.assets = assets
    this.#find = find
    this.registry = plan.documents.reduce(
      (base, { json }) => withDefaults(base, this.resolve(json.defaults)),
      schema,
    )
  }

  /** Looks references up by `find` from now on. If a name has passed to another, all compiles anew. */
  useNames(find: Find): void {
    this.#find = find
    for (const [name, entity] of this.#cache.bound) {
      if (find(name) !== entity) return void (this.#cache = new Cache())
    }
  }

  /** The prefab that extends these, of the level or else of the schema. */
  named(names: readonly string[]): CompiledPrefab {
    return ensure(this.#cache.byNames, JSON.stringify(names), () => {
      const [name = ""] = names
      if (names.length !== 1)
        return this.#compile(
          {},
          names.map((each) => this.named([each])),
        )
      const own = this.plan.prefabs.get(name)
      if (own) return this.#define(this.templateOf(own.json), name)
      const fromCode = this.plan.fromCode(name)
      if (fromCode) return this.adopt(fromCode)
      const message = `There is no prefab ${describe(name)}.${hint(name, this.plan.prefabNames)}`
      throw new TroupeError("UNKNOWN_NAME", message)
    })
  }

  /** A prefab from code, over the level's defaults. */
  adopt(fromCode: CompiledPrefab): CompiledPrefab {
    return ensure(this.#cache.adopted, fromCode, () =>
      this.#compile({ name: fromCode.prefab.name }, [fromCode]),
    )
  }

  templateOf(blueprint: Blueprint): Template {
    return { base: this.named(basesOf(blueprint)), blueprint }
  }

  /** The inherited children, with `null` for one that is dropped, and then its own. */
  childrenOf({ base, blueprint = {} }: Template): (Template | null)[] {
    const inherited = base.children.map((child, index) => {
      const change = blueprint.prefabChildren?.[index]
      return change === null ? null : { base: child, blueprint: change }
    })
    return [...inherited, ...ownChildrenOf(blueprint).map((child) => this.templateOf(child))]
  }

  /** The prefab for all of a template but its values, so that many entities can share it. */
  variantOf({ base, blueprint = {} }: Template): CompiledPrefab {
    const { with: given = [], without = [], components } = blueprint
    if (given.length + without.length === 0) return base
    // Only a prefab's own components can do without what they require.
    const added = without.length > 0 ? [...given, ...Object.keys(this.resolve(components))] : given
    const variants = ensure(this.#cache.variants, base, () => new Map<string, CompiledPrefab>())
    return ensure(variants, JSON.stringify([added, without]), () =>
      this.#compile({ components: atDefaults(added) }, [base], { without }),
    )
  }

  disabledOf({ base, blueprint = {} }: Template): DisabledState {
    if (blueprint.disabled === undefined && !blueprint.without) return base
    const { exact, entity, components } = disabledIn(blueprint)
    const without: Key[] = blueprint.without ?? []
    const kept = exact ? [] : base.disabledNames.filter((name) => !without.includes(name))
    const disabledNames = [...new Set([...kept, ...components])]
    return { disabled: entity || (!exact && base.disabled), disabledNames }
  }

  /** What each component of a template is made from, over its default. Do not change it. */
  inputsOf(template: Template): ReadonlyMap<Key, unknown> {
    const { registry } = this
    const variant = this.variantOf(template)
    const merged = (key: Key, base: unknown, inputs: unknown[]): unknown => {
      const input = inputs.reduce((sum, next) => combine(registry, key, sum, next), base)
      if (this.plan.mentions.of("removal").has(key as string)) dropRemoved(input, registry.values)
      return input
    }
    const fromDefault = (key: Key, inputs: unknown[]): unknown =>
      merged(key, registry.get(key).defaults, [undefined, ...inputs])
    const inherited = ensure(this.#cache.inputs, variant, () => {
      const lists = [...mix(registry, variant.specs).inputs]
      return new Map(lists.map(([key, inputs]) => [key, fromDefault(key, inputs)]))
    })
    if (!template.blueprint) return inherited
    const own = this.resolve(template.blueprint.components)
    const inputs = new Map(inherited)
    const extras = Object.keys(own).filter((key) => !inherited.has(key))
    for (const key of new Set([...Object.keys(own), ...registry.withRequirements(extras)])) {
      const given = Object.hasOwn(own, key) ? [own[key]] : []
      if (!inputs.has(key)) inputs.set(key, fromDefault(key, given))
      else if (given.length > 0) inputs.set(key, merged(key, inputs.get(key), given))
    }
    return inputs
  }

  /** A new value for one of a template's components, if it has that. */
  make(template: Template, key: Key): unknown {
    const { values } = this.registry
    const inputs = this.inputsOf(template)
    if (!inputs.has(key)) return undefined
    return makeValue(this.registry.get(key), copy(inputs.get(key), values), values)
  }

  /** The names by which a document can extend all that is named in this prefab. */
  namesIn(prefab: CompiledPrefab): string[] {
    const { name, bases } = prefab.specs.at(-1)!
    const plain = name?.normalize()
    if (plain !== undefined && this.plan.hasPrefab(plain)) return [plain]
    return [...new Set(bases.flatMap((base) => this.namesIn(base)))]
  }

  /** With `bind`, the result goes into a prefab, which is out of date once a name passes on. */
  resolve(components: Data | undefined, bind = false): Data {
    let isConstant = bind
    const lookUp = (marker: string, name: string): unknown => {
      if (marker === "$asset") return this.assets.get(name)
      const entity = this.#find(name)
      isConstant = false
      if (bind) this.#cache.bound.set(name, entity)
      return entity
    }
    const meaning = meaningOf(lookUp, this.plan.registry.values)
    const values = this.#constants.get(components) ?? resolveEach(components, meaning)
    if (isConstant) this.#constants.set(components, values)
    return values
  }

  /** Compiles a prefab of the level, or a child in one. */
  #define({ base, blueprint = {} }: Template, name?: string): CompiledPrefab {
    const { exact, entity, components: names } = disabledIn(blueprint)
    const components = {
      ...atDefaults(blueprint.with),
      ...this.resolve(blueprint.components, true),
    }
    const changes = Object.entries(blueprint.prefabChildren ?? {}).map(([index, change]) => {
      const child = change && this.#define({ base: base.children[+index]!, blueprint: change })
      return [+index, child?.prefab ?? null] as const
    })
    const children = ownChildrenOf(blueprint).map(
      (one) => this.#define(this.templateOf(one)).prefab,
    )
    // One definition can say only one thing of `disabled`, so each further thing takes a variant.
    const isSimple = names.length === 0 && !(exact && entity)
    const own = this.#compile(
      {
        name: isSimple ? name : undefined,
        components,
        children,
        disabled: exact ? false : (isSimple && entity) || undefined,
      },
      [base],
      { without: blueprint.without, children: new Map(changes) },
    )
    if (isSimple) return own
    // A component whose reference leads nowhere by now is not there to be disabled.
    const had = mix(this.registry, own.specs).inputs
    const disabled = names.filter(
      (key) => had.has(key) || own.inherits(key) || own.setups.length > 0,
    )
    return this.#compile({ name, disabled: entity || undefined }, [
      this.#compile({ disabled }, [own]),
    ])
  }

  #compile(definition: Data, bases: CompiledPrefab[], edits?: PrefabEdits): CompiledPrefab {
    const whole = { ...definition, extends: bases.map(({ prefab }) => prefab) }
    return compiledOf(createPrefab(this.registry, whole, edits))!
  }
}

function atDefaults(names: string[] = []): Data {
  return Object.fromEntries(names.map((name) => [name, undefined]))
}
