/** The words with which the process was started. A test may have replaced `process.argv`, but not Node's own record. */
export function startedWith(): readonly string[] {
  const report = process.report as { excludeNetwork?: boolean; getReport(): object } | undefined;
  if (!report || process.versions.bun || process.versions.deno) return process.argv;
  const { excludeNetwork = false } = report;
  // Otherwise the report looks up a host name for each open socket.
  report.excludeNetwork = true;
  try {
    return (report.getReport() as { header: { commandLine: string[] } }).header.commandLine;
  } finally {
    report.excludeNetwork = excludeNetwork;
  }
}

/** Takes `word` out of `process.argv`, from the position `start` on. */
export function hideWord(word: string, start: number): void {
  process.argv = process.argv.filter((each, index) => index < start || each !== word);
}
