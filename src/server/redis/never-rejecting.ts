/** What each method answers with when it has failed. One that is left out answers `undefined`. */
export type Fallbacks<T> = {
  readonly [Name in keyof T]?: NonNullable<T[Name]> extends (...args: never[]) => infer Result
    ? Awaited<Result>
    : never;
};

/**
 * Stands in for `subject`, with no method that rejects. Colyseus leaves many calls to its presence and driver
 * unawaited (`stats.persist`, `driver.remove`, `publish`, `unsubscribe`, `lock`), and awaits others inside timers and
 * promise executors, so a rejection from any of them would end the process.
 */
export function neverRejecting<T extends object>(
  subject: T,
  fallbacks: Fallbacks<T>,
  onFailure: (error: Error) => void,
): T {
  return new Proxy(subject, {
    get(_, name) {
      const member: unknown = Reflect.get(subject, name);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => {
        const result: unknown = member.apply(subject, args);
        if (!(result instanceof Promise)) return result;
        return result.catch((error) => {
          onFailure(error);
          return fallbacks[name as keyof T];
        });
      };
    },
  });
}
