#!/usr/bin/env node
// Not compiled, so that package managers can link it before the first build.
import {run} from '../dist/rdx-cli.js'

process.exitCode = await run(process.argv.slice(2))
