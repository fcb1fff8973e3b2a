import { Component, type ReactNode } from 'react';

interface BoundaryProps {
  fallback: (message: string) => ReactNode;
  children: ReactNode;
}

/** Shows what went wrong in place of a part that has thrown, or could not be fetched. */
export class Boundary extends Component<BoundaryProps, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (!('error' in this.state)) return this.props.children;
    const { error } = this.state;
    return this.props.fallback(error instanceof Error ? error.message : String(error));
  }
}
