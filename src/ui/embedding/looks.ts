/** Each is the custom property `--taksa-<name>`, and a parameter of embed.html. */
export const LOOKS = ['accent', 'background', 'font', 'radius'] as const
export type Look = (typeof LOOKS)[number]
