import { ok, type Result, refuse } from '../../engine';

export class Refusal extends Error {
  readonly problem: unknown;

  constructor(problem: unknown) {
    super('The file was refused');
    this.problem = problem;
  }
}

/** Ends a reader from deep inside a file. `orRefusal` turns that into its result. */
export function stop<P>(problem: P): never {
  throw new Refusal(problem);
}

export function orRefusal<T, P>(read: () => T): Result<T, P> {
  try {
    return ok(read());
  } catch (error) {
    if (error instanceof Refusal) return refuse(error.problem as P);
    throw error;
  }
}
