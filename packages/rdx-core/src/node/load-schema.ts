import {dirname, resolve} from 'node:path'
import {standard} from 'rdx-components'
import {defineSchema, type Schema} from 'rdx-schema'
import {isRecord} from 'remark-rdx/internal'
import {describe} from '../describe.js'
import {fault, toFault} from './fault.js'
import {type Inputs, loadFile} from './load-file.js'

const ruleId = 'invalid-schema'

/**
 * Turns each path in a schema (the whole of it, or an entry of `extends`) into what that file
 * holds, and checks the result.
 *
 * @param from The file that holds `value`, where its paths start from and its faults are reported.
 */
export async function resolveSchema(
  value: unknown,
  from: string,
  inputs: Inputs,
  trail: unknown[] = []
): Promise<Schema> {
  const schema = await inline(value, from, inputs, trail)
  try {
    defineSchema(schema as never)
    return schema as Schema
  } catch (error) {
    throw toFault(from, ruleId, error)
  }
}

/** The absolute path of a schema that is named in a folder. `standard` is no file, and stays. */
export function schemaPath(folder: string, name: string): string {
  return name === 'standard' ? name : resolve(folder, name)
}

/** Loads the schema at such a path. `trail` holds the schemas that led to it. */
export async function loadSchema(
  path: string,
  inputs: Inputs,
  trail: unknown[] = []
): Promise<Schema> {
  if (path === 'standard') return standard
  const value = await loadFile(path, ruleId, inputs)
  if (!isRecord(value)) {
    throw fault(path, ruleId, `Invalid schema: expected an object, not ${describe(value)}`)
  }
  return resolveSchema(value, path, inputs, [...trail, path])
}

async function inline(
  value: unknown,
  from: string,
  inputs: Inputs,
  trail: unknown[]
): Promise<unknown> {
  if (typeof value === 'string' && value) {
    const path = schemaPath(dirname(from), value)
    if (!trail.includes(path)) return loadSchema(path, inputs, trail)
    throw fault(
      from,
      ruleId,
      `Circular \`extends\`: \`${value}\` leads back to this file; remove it`
    )
  }
  // Whatever else is wrong, an object that extends itself included, is for rdx-schema to say.
  if (!isRecord(value) || !Object.hasOwn(value, 'extends') || trail.includes(value)) return value

  const bases: unknown[] = []
  for (const base of [value.extends].flat()) {
    bases.push(await inline(base, from, inputs, [...trail, value]))
  }
  return {...value, extends: Array.isArray(value.extends) ? bases : bases[0]}
}
