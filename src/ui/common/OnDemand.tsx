import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../formats/inputError.ts';

/** Holds a part of the page that is fetched when first needed, and keeps its failure from taking the rest down. */
export class OnDemand extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return <Suspense>{this.props.children}</Suspense>;
    return (
      <p role="alert" className="failure">
        This part of the page could not be shown ({this.state.failure}). Your work is kept.{' '}
        <button onClick={() => location.reload()}>Reload</button>
      </p>
    );
  }
}
