import { Component, type ReactNode } from 'react';

interface BoundaryProps {
  onClose: () => void;
  children: ReactNode;
}

/** Keeps the launcher and its reset within reach when the panel fails, or cannot be fetched. */
export class Boundary extends Component<BoundaryProps, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (!('error' in this.state)) return this.props.children;
    return (
      <div className="failure" role="alert">
        <strong>The permission devtools stopped.</strong>
        <p className="problem">{String(this.state.error)}</p>
        <button type="button" className="button" onClick={this.props.onClose}>
          Close
        </button>
      </div>
    );
  }
}
