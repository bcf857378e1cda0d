import { provideHttpClient, withFetch } from '@angular/common/http'
import { bootstrapApplication } from '@angular/platform-browser'
import { App } from './app'

await bootstrapApplication(App, { providers: [provideHttpClient(withFetch())] })
