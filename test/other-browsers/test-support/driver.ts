/** The little that the journey needs of a browser. Input is real: no event is made by a script. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  /** Runs an expression in the page. Its value must be JSON. */
  evaluate(expression: string): Promise<unknown>;
  moveMouse(x: number, y: number): Promise<unknown>;
  pressMouse(): Promise<unknown>;
  releaseMouse(): Promise<unknown>;
  /** Presses the keys in order, and then lets them all go. */
  press(...keys: string[]): Promise<unknown>;
  /** A PNG, in base64. */
  screenshot(): Promise<string>;
  close(): Promise<unknown>;
}
