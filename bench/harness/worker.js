import { argv } from "node:process"

const [name, key] = argv.slice(2).map(String)
const { cases } = await import(`../scenarios/${name}.js`)
console.log(JSON.stringify(await cases[key]()))
