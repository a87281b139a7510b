import {createRoot, hydrateRoot} from 'react-dom/client'
import {App} from './app'

const container = document.getElementById('app') as HTMLElement

// The dev server's page is not prerendered.
if (container.firstElementChild) hydrateRoot(container, <App />)
else createRoot(container).render(<App />)
