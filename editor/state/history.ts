const MOST_STEPS = 200;

/** Undo and redo over immutable states. */
export class History<State> {
  private past: State[] = [];
  private future: State[] = [];
  private gesture: unknown;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Notes the state before an edit. Edits in a row with the same `gesture` make one step. */
  record(before: State, gesture?: unknown): void {
    if (gesture === undefined || gesture !== this.gesture) this.past = [...this.past.slice(1 - MOST_STEPS), before];
    this.gesture = gesture;
    this.future = [];
  }

  undo(current: State): State | undefined {
    return this.move(this.past, this.future, current);
  }

  redo(current: State): State | undefined {
    return this.move(this.future, this.past, current);
  }

  private move(from: State[], to: State[], current: State): State | undefined {
    const state = from.pop();
    if (state) to.push(current);
    this.gesture = undefined;
    return state;
  }
}
