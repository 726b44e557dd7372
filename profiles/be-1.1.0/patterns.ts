import { ofType, type Constraints } from '../authoring';

// What the guides' profiles say again and again.

export const SUPPORTED: Constraints = { mustSupport: true };

export const extensionSlice = (url: string, min = 0, max = '1'): Constraints => ({
  min,
  max,
  ...ofType('Extension', url),
});
