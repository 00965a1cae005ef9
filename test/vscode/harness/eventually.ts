/** How long any one wait may take. It is generous, because only a failing test waits that long. */
export const PATIENCE = Number(process.env.EDGEWISE_PATIENCE ?? 60_000);

/** Repeats a check until it no longer throws, and returns its value. Past the deadline its last error stands. */
export async function eventually<T>(check: () => T | PromiseLike<T>, patience = PATIENCE): Promise<T> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }
}
