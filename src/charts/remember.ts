/** Memoises named parts of a chart by their inputs. React skips a part that is the same object as last time, which keeps a drag smooth. */
export class Remembered {
  private readonly parts = new Map<string, { inputs: readonly unknown[]; value: unknown }>();

  part<Value>(name: string, inputs: readonly unknown[], make: () => Value): Value {
    const known = this.parts.get(name);
    if (known?.inputs.length === inputs.length && inputs.every((input, at) => input === known.inputs[at]))
      return known.value as Value;
    const value = make();
    this.parts.set(name, { inputs, value });
    return value;
  }
}
