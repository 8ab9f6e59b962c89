// The build puts this in the place of the package supports-color. Tabwright has decided on colour before it calls
// chalk or supports-hyperlinks, so they need not detect it again.

export default {};

export const createSupportsColor = (): boolean => true;
