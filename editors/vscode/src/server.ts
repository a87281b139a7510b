import {startServer} from 'rdx-language-server'

startServer()
