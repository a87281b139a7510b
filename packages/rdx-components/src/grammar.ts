export {default} from './grammar/registration.js'
