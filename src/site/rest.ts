// All that the site loads once its first total shows.
import '../ui/styles/rest.css'
import './print.css'

export { Dock } from '../ui/app/Dock.tsx'
export * as extras from '../ui/app/extras.ts'
export * as home from '../ui/views/home/HomeRest.tsx'
export { LaterPage } from './LaterPage.tsx'
export { Notices, Unsaved } from './Notices.tsx'
