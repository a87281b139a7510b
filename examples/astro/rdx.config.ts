import {defineConfig} from 'rdx-core'
import {schema} from './src/schema'

export default defineConfig({
  schema,
  variables: {water: {temperature: '94 °C'}}
})
