import react from '@vitejs/plugin-react'
import type { UserConfig } from 'vite'
import { workerLicenses } from './worker-licenses.ts'

/** What the builds of the site and of the embedded calculator have in common. */
export const shared: UserConfig = {
  // Relative addresses let the site run from any folder.
  base: './',
  plugins: [react({ jsxImportSource: '#whole-texts' })],
  worker: { format: 'es', plugins: () => [workerLicenses('licenses/meter-reader.txt')] },
  // A data: address would need an allowance in a host's content security policy.
  build: {
    outDir: 'dist/site',
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    license: { fileName: 'licenses/site.txt' },
  },
}
