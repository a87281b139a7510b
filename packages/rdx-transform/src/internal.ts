export {decode, encodingOf, endOf} from './files/decode.js'
