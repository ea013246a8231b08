export function views({ heroes, target, grenades, predict }, draw) {
  draw("target", 0, predict.value(target, "x"), predict.value(target, "z"))
  for (const [id, hero] of heroes)
    draw("hero", id, predict.value(hero, "x"), predict.value(hero, "z"))
  for (const each of grenades.entries())
    draw("grenade", each.id, grenades.value(each, "x"), grenades.value(each, "z"))
}
