import {hostVariables, lookUpVariable} from 'rehype-rdx/internal'
import {isRecord, variablePathSource} from 'remark-rdx/internal'
import type {Page} from './page.js'

const variablePath = new RegExp(`^${variablePathSource}$`)

/** The variables that are right under a path, or at the top for `''`, with their values. */
export async function variablesOf(page: Page, parent: string): Promise<Map<string, unknown>> {
  const {file} = await page.outcome
  const host = hostVariables(page.project.config.variables, file)
  const scope = parent
    ? lookUpVariable(parent, host, file)
    : {...file.data.matter, ...host, frontmatter: {}}

  const names = Object.keys(isRecord(scope) ? scope : {})
    .filter((name) => variablePath.test(name) && !name.includes('.'))
    .map((name) => [name, lookUpVariable(parent ? `${parent}.${name}` : name, host, file)] as const)
  return new Map(names.filter(([, value]) => value !== undefined && typeof value !== 'function'))
}
