import {render} from 'svelte/server'
import App from './App.svelte'

export const renderApp = (initial) => render(App, {props: {initial}}).body
