export { type Config, createStore as default, type Policy, type Store } from './create-store'
