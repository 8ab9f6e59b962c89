/** Styles a piece of text. Any chalk style is one. */
export type Style = (text: string) => string;

/** A kind of text that a theme can style. */
export type Role =
  | 'heading'
  | 'subheading'
  | 'program'
  | 'command'
  | 'flag'
  | 'inheritedFlag'
  | 'argument'
  | 'placeholder'
  | 'choice'
  | 'default'
  | 'note'
  | 'code'
  | 'link'
  | 'exampleComment'
  | 'strong'
  | 'emphasis'
  | 'success'
  | 'warning'
  | 'error';

/** Styles by role. A role that is not set takes the style of a more general one, or none. */
export type Theme = Readonly<Partial<Record<Role, Style>>>;

/** A theme with a style resolved for every role. */
export type Styles = Readonly<Record<Role, Style>>;

const MORE_GENERAL: Readonly<Record<Role, Role | undefined>> = {
  heading: 'strong',
  subheading: 'heading',
  program: 'command',
  command: 'code',
  flag: 'code',
  inheritedFlag: 'flag',
  argument: 'code',
  placeholder: 'note',
  choice: undefined,
  default: 'note',
  note: undefined,
  code: undefined,
  link: undefined,
  exampleComment: 'note',
  strong: undefined,
  emphasis: 'strong',
  success: undefined,
  warning: 'note',
  error: 'strong',
};

export const ROLES: readonly Role[] = Object.keys(MORE_GENERAL) as Role[];

export function settle(theme: Theme): Styles {
  const find = (role: Role | undefined): Style | undefined =>
    role && (typeof theme[role] === 'function' ? theme[role] : find(MORE_GENERAL[role]));
  const entries = ROLES.map((role) => {
    const style = find(role);
    return [role, (text: string): string => (style && text !== '' ? style(text) : text)];
  });
  return Object.fromEntries(entries);
}
