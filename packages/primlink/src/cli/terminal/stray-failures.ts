/** Also rejects if some work throws from a timer, or waits with nothing left to wake it. */
export function withStrayFailures<Done>(
  work: Promise<Done>,
  blame: (error: unknown) => unknown,
): Promise<Done> {
  let fail: (error: unknown) => void;
  const giveUp = () => fail(new Error("It is waiting for something that will never come."));
  return new Promise<Done>((resolve, reject) => {
    fail = (error) => reject(blame(error));
    process.on("uncaughtException", fail).on("beforeExit", giveUp);
    work.then(resolve, reject);
  }).finally(() => process.off("uncaughtException", fail).off("beforeExit", giveUp));
}
