/**
 * Runs a program and exits with its outcome. `stopping` aborts on SIGINT, SIGTERM or SIGHUP, or
 * when the process that forked this one has gone.
 */
export async function runUntilStopped(
  main: (stopping: AbortSignal) => Promise<void>,
): Promise<never> {
  const controller = new AbortController()
  // The listeners stay, because under npm one Ctrl-C arrives several times.
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) {
    process.on(event, () => controller.abort())
  }
  try {
    await main(controller.signal)
  } catch (error) {
    console.error(error instanceof Error ? error.message : error)
    process.exitCode = 1
  }
  process.exit()
}
