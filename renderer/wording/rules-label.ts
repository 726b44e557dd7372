import type { RuleSet } from '../../core/visit/visit';

/** Two builds of a package may share a version, so the start of the digest is part of the name. */
export const rulesLabel = ({ edition, pack }: RuleSet): string =>
  pack ? `${edition} + ${pack.name} ${pack.version} (${pack.digest.slice(0, 8)})` : edition;
