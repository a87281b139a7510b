import 'rdx-components/style.css'
import {hydrate} from 'svelte'
import App from './App.svelte'

const target = document.querySelector('#app')
window.fromServer = [...target.querySelectorAll('*')]
hydrate(App, {target, props: {initial: JSON.parse(target.dataset.initial)}, recover: false})
