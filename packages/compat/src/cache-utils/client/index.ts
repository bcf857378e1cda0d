export * from '../shared'
