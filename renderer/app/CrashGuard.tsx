import { Component, type ReactNode } from 'react';
import type { Host } from '../../core/bridge/host';
import { FailureScreen } from '../screens/entrance/FailureScreen';
import { storeErrorOf, type StoreError } from '../../workstation/store-error';

/** Shows what went wrong where there would be a blank window. */
export class CrashGuard extends Component<
  { host: Host | null; children: ReactNode },
  { error: StoreError | null }
> {
  override state: { error: StoreError | null } = { error: null };

  static getDerivedStateFromError(thrown: unknown): { error: StoreError } {
    return { error: storeErrorOf(thrown) };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? (
      <FailureScreen error={error} host={this.props.host} info={null} site={null} />
    ) : (
      this.props.children
    );
  }
}
