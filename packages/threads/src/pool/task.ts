/** Work that some of the pool's workers join in. Its owner works too, so it never depends on them. */
export interface Task<Message = unknown> {
  /**
   * The URL of a module whose default export each worker calls, with its brief and a `Desk`. Such workers have
   * the flags and the environment of the process.
   */
  readonly script?: string;
  /** About how much memory a worker keeps alive by having seen the brief. */
  readonly bytes?: number;
  /** What worker number `member`, from 0, is told as it joins. It is asked again if that worker is replaced. */
  brief(member: number): object;
  onMessage(message: Message, member: number): void;
  /** The worker does no more for this task: it could not start, it died, or the script threw. */
  onLoss(reason: string, member: number): void;
}

/** What a script has on its worker, which it may share with other tasks. */
export interface Desk<Message = unknown> {
  /** Whether the task has been released. The script should then return. */
  readonly isOver: boolean;
  post(message: Message): void;
  /** Call this every few milliseconds and await what it returns, so that the other tasks get their turns. */
  turn(): Promise<void> | undefined;
}
