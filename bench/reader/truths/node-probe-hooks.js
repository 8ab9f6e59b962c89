// Makes `import` give the parsers as node-probe.js wraps them.
export async function resolve(name, context, next) {
  const resolved = await next(name, context);
  if (!/^(?:meow|arg|sade)$/.test(name)) return resolved;
  const source = `import parser from ${JSON.stringify(resolved.url)}; export default wrapParser('${name}', parser);`;
  return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
}
