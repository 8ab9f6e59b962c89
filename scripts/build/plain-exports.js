const GETTER =
  /^Object\.defineProperty\(exports, "(\w+)", \{\n\tenumerable: true,\n\tget: function\(\) \{\n\t\treturn ([\w$]+);\n\t\}\n\}\);/gm;

/** rolldown gives each export of a shared file a getter. No export here ever changes, and the getters are a fifth of such a file. */
export const plainExports = {
  name: 'plain-exports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) file.code = file.code.replace(GETTER, 'exports.$1 = $2;');
  },
};
