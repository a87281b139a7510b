export {type Config, type ConfigFile, defineConfig} from './config.js'
export {createProcessor} from './processor.js'
export {type Result, render, renderSync, type Source} from './render.js'
export type {TocEntry} from './toc.js'
