// Every component uses runes, so an accidental legacy construct is an error.
export default { compilerOptions: { runes: true } };
