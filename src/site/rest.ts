// All that the site loads once its first total shows.
import '../ui/styles/rest.css'

export { Dock } from '../ui/app/Dock.tsx'
export { ViewBody } from '../ui/app/ViewBody.tsx'
export * as home from '../ui/views/home/HomeRest.tsx'
export { Notices, Unsaved } from './Notices.tsx'
