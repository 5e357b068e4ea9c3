/** A request that was refused, or with status 0, one that did not reach the server. */
export class ApiError extends Error {
  readonly status: number;
  /** The end of a `team.error.` key, where the answer was the team server's own. */
  readonly code: string | undefined;

  constructor(status: number, message: string, code?: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/** `path` is from the base, as in `team/api/me`, or from the origin if it starts with `/`. */
export type Api = <T = void>(
  method: string,
  path: string,
  body?: unknown,
  init?: RequestInit,
) => Promise<T>;

const PATIENCE_MS = 30_000;

/** Every request names the person that the page is for, and is refused if that is not who is signed in. */
export function createApi(
  home: string,
  personId: string,
  unreachable: string,
  send: typeof fetch = fetch,
): Api {
  return async (method, path, body, init) => {
    try {
      const response = await send(new URL(path, home), {
        method,
        headers: { 'Content-Type': 'application/json', 'Redgreen-Person': personId },
        body: JSON.stringify(body),
        signal: AbortSignal.timeout(PATIENCE_MS),
        ...init,
      });
      const answer = response.status === 204 ? undefined : await response.json();
      if (response.ok) return answer;
      throw new ApiError(response.status, answer.message ?? unreachable, answer.code);
    } catch (error) {
      throw error instanceof ApiError ? error : new ApiError(0, unreachable);
    }
  };
}
