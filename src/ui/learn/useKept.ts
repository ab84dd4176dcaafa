import { create } from 'zustand';

const useAnswers = create<Record<string, unknown>>(() => ({}));

/** Like `useState`, but what the learner did in a step is still there after Next and Back. */
export function useKept<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const value = useAnswers((answers) => (name in answers ? (answers[name] as Value) : initial));
  return [value, (next) => useAnswers.setState({ [name]: next })];
}

export const forgetAnswers = (): void => useAnswers.setState({}, true);
