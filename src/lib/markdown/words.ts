export const words = {
  terminal: 'Terminal',
  plainText: 'Text',
  linkToSection: (heading: string): string => `Link to the section “${heading}”`,
  imageMissing: (name: string): string => `[Image missing: ${name}]`,
  image: 'Image',
};
