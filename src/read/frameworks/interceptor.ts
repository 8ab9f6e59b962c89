import type { Host } from '../../host/host.js';

/** How to catch a framework in a program that does not call `enhance`. */
export interface Interceptor {
  /** The framework's package. */
  readonly name: string;
  /** A property that the constructor of its program object assigns. */
  readonly field: string;
  /** Text that stays in its source when it is bundled. */
  readonly signature: string;
  /**
   * If `instance` is this framework's program object, makes every parse of that class call `onParse` instead.
   * Where that returns, the parse gives the result of an empty line.
   */
  intercept(instance: object, onParse: (host: Host, program: object) => void): void;
}
