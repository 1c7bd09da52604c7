// Prints the names for which `require` and `import` differ, in the entry points that are named.
async function differences(specifier) {
  const [required, imported] = [require(specifier), await import(specifier)];
  return Object.keys(imported).filter((name) => required[name] !== imported[name]);
}

Promise.all(process.argv.slice(2).map(differences)).then((names) => {
  console.log(JSON.stringify(names.flat()));
});
