/**
 * Names a stored result by the jobs that it covers, in rising order: "0-57,59". Jobs finish nearly in order, so
 * the name stays short, and the names alone tell what is done.
 */
export function nameCoverage(jobs: ArrayLike<number>): string {
  const ranges: string[] = [];
  for (let first = 0, last = 0; first < jobs.length; first = ++last) {
    while (jobs[last + 1] === jobs[last] + 1) last++;
    ranges.push(first === last ? `${jobs[first]}` : `${jobs[first]}-${jobs[last]}`);
  }
  return ranges.join();
}

/** Whether the result of some name covers a job. */
export function covers(name: string, job: number): boolean {
  return name.split(",").some((range) => {
    const [first, last = first] = range.split("-").map((end) => Number.parseInt(end, 10));
    return first <= job && job <= last;
  });
}
