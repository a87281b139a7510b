/// <reference types="vite-plugin-rdx/svelte.d.ts" />
