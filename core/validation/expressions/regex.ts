/** Profiles are written for Java, which allows escapes such as `\_` that JavaScript's Unicode mode refuses. */
export function compileRegex(source: string): RegExp {
  try {
    return new RegExp(source, 'su');
  } catch {
    return new RegExp(source, 's');
  }
}
