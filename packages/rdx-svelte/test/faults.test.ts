import {beforeEach, expect, test, vi} from 'vitest'
import {component, Rdx, render, toHtml} from '../../../test/support/svelte.js'

const Boom = await component(`<script>throw new Error('No data')</script>`)
const Shown = await component(`<script>let {ruleId, inline} = $props()</script>
  <u>{ruleId} {inline}</u>`)
const source = 'Before\n\n<Boom>\n  Kept\n</Boom>\n\nAfter'

beforeEach(() => {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
  return () => spy.mockRestore()
})

test('a fault in the text shows in its place', () => {
  expect(toHtml(Rdx, {source: 'a <Open> b'})).toMatch(/^<p>a <span data-rdx-error=.*b<\/p>$/)
})

test('a component that fails its schema is not called', () => {
  const schema = {components: {Boom: {props: {id: {type: 'string', required: true}}}}}
  const html = toHtml(Rdx, {source, schema, components: {Boom}, errorComponent: Shown})
  expect(html).toMatch(/<u>missing-prop false<\/u>.*Kept/s)
  expect(html).not.toContain('component-error')
})

test('a component that throws leaves a fault, its content and the rest', () => {
  expect(toHtml(Rdx, {source, components: {Boom}})).toBe(
    '<p>Before</p>\n<div data-rdx-error="component-error">Cannot render `&lt;Boom>`: No data</div>' +
      '<p>Kept</p>\n<p>After</p>'
  )
  expect(console.error).toHaveBeenCalledWith(new Error('No data'))
})

test('while streaming, it leaves only its content', () => {
  const html = toHtml(Rdx, {source, components: {Boom}, streaming: true})
  expect(html).toBe('<p>Before</p>\n<p>Kept</p>\n<p>After</p>')
})

test("the app's `transformError` decides what is told", () => {
  const props = {source, components: {Boom}}
  const {body} = render(Rdx, {props, transformError: () => ({message: 'Internal error'})})
  expect(body).toContain('`&lt;Boom>`: Internal error')
  expect(body).not.toContain('No data')
})

test('an error outside the document, or with `catchErrors` off, is thrown', async () => {
  const page = await component(`<script>
    import {Rdx} from 'rdx-svelte'
    let {Boom} = $props()
  </script>
  <Rdx source="a" /><svelte:boundary><Boom />{#snippet failed()}{/snippet}</svelte:boundary>`)
  expect(() => toHtml(page, {Boom})).toThrow('No data')
  expect(() => toHtml(Rdx, {source, components: {Boom}, catchErrors: false})).toThrow('No data')
})

test('the `error` snippet wins over `errorComponent`', async () => {
  const page = await component(`<script>
    import {Rdx} from 'rdx-svelte'
    let props = $props()
  </script><Rdx {...props}>{#snippet error({ruleId})}<s>{ruleId}</s>{/snippet}</Rdx>`)
  const props = {source: 'a <Boom />', components: {Boom}, errorComponent: Shown}
  expect(toHtml(Rdx, props)).toBe('<p>a <u>component-error true</u></p>')
  expect(toHtml(page, props)).toBe('<p>a <s>component-error</s></p>')
})

test('an error component that throws gives way to the default', () => {
  expect(toHtml(Rdx, {source: '<Open>', errorComponent: Boom})).toBe(
    toHtml(Rdx, {source: '<Open>'})
  )
})

test('a plugin that throws leaves the text', () => {
  const remarkPlugins = [() => () => JSON.parse('')]
  expect(toHtml(Rdx, {source: '*a*', remarkPlugins})).toMatch(/"render-error".* \*a\*$/)
})
