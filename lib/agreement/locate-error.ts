import { InputError } from "../errors.ts";

/** Runs `work`, and says where in the input any `InputError` arose. */
export function locateInputError<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}
