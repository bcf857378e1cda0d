import type { LoadContext } from '@stowage/core'
import { mutate } from '@stowage/rxjs'
import { createCache } from '@stowage/strategies'
import { followInvalidations } from '@stowage/strategies/sse-client'
import { type ReactNode, StrictMode, type SubmitEvent, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { useQuery } from './use-query'

interface Product {
  name: string
  stock: number
}

const KEY = 'product:1'

const cache = createCache({ ttl: '1m', grace: '1h' })
followInvalidations(cache, '/api/events')

async function request(key: string, init: RequestInit): Promise<Product> {
  const response = await fetch(`/api/products/${key.split(':')[1]}`, init)
  if (!response.ok) throw new Error(`The shop answered ${response.status}.`)
  return response.json()
}

const loadProduct = (key: string, { signal }: LoadContext): Promise<Product> =>
  request(key, { signal })

function ProductName(): ReactNode {
  const { data, status } = useQuery(cache, KEY, loadProduct)
  return <h1>{data?.name ?? (status === 'error' ? 'Not available' : 'Loading…')}</h1>
}

function App(): ReactNode {
  // This and ProductName share one load.
  const { data } = useQuery(cache, KEY, loadProduct)
  const [refused, setRefused] = useState(false)

  function rename(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    setRefused(false)
    const name = new FormData(event.currentTarget).get('name') as string
    mutate(cache, KEY, () => request(KEY, { method: 'PUT', body: JSON.stringify({ name }) }), {
      optimistic: (product: Product) => ({ ...product, name }),
    }).catch(() => setRefused(true))
  }

  return (
    <>
      <ProductName />
      {data && <p>{data.stock} in stock</p>}
      <form onSubmit={rename}>
        <label>
          New name <input name="name" />
        </label>
        <button>Rename</button>
      </form>
      <p role="alert">{refused && 'The name was not saved.'}</p>
    </>
  )
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
