import {defineConfig} from 'rdx-core'
import {Badge, Bars, Card, Cards, Notice} from './components.js'

export default defineConfig({
  schema: './schema.json',
  components: {Badge, Bars, Card, Cards, Notice},
  variables: {
    site: {name: 'Tide Notes'},
    harbour: {name: 'Gull Haven', low: '06:10', high: '12:20', range: 4.8}
  }
})
