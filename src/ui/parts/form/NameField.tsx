import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { shownHome, shownHomes } from '../../../storage/state.ts'
import { useCurrent, useWorkspace } from '../../context/workspace.ts'
import { Form } from './Form.tsx'
import { TextField } from './TextField.tsx'

const schema = z.object({ name: z.string() })

export function NameField({ id, label }: { id?: string; label: string }): ReactNode {
  const { store } = useWorkspace()
  const name = useCurrent(
    (state) => (shownHomes(state).homes.find((home) => home.id === id) ?? shownHome(state)).name,
  )
  return (
    <Form
      schema={schema}
      values={{ name }}
      onChange={(settings) =>
        store.send({ type: 'edited', id, edit: { type: 'settingsChanged', settings } })
      }
    >
      <TextField name="name" label={label} />
    </Form>
  )
}
