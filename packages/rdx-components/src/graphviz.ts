export {graphviz} from './diagrams/graphviz.js'
