/** A line of status on stderr. It says nothing about work that ends within a second. */
export class Progress {
  #nextAt = performance.now() + 1000

  show(status: string): void {
    const now = performance.now()
    if (now < this.#nextAt) return
    const { isTTY } = process.stderr
    this.#nextAt = now + (isTTY ? 100 : 5000)
    process.stderr.write(isTTY ? `\r\x1b[K${status}` : `${status}\n`)
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  }
}
