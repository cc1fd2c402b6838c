// Counts worker threads in the same way on every runtime.
const { getBuiltinModule } = process;
const threads = getBuiltinModule("node:worker_threads");

/** How many workers were started, and whether any has reported on a task. */
export const workers = { started: 0, haveWorked: false };

class Worker extends threads.Worker {
  constructor(...given) {
    super(...given);
    workers.started++;
    this.on("message", (report) => {
      workers.haveWorked ||= "message" in report;
    });
  }
}

process.getBuiltinModule = (name) =>
  name === "node:worker_threads" ? { ...threads, Worker } : getBuiltinModule(name);
