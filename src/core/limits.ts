export const LIMITS = {
  fewestTemplateNumbers: 2,
  templateNumbers: 64,
  templates: 32,
  bits: 4096,
  pageInstances: 1_000_000,
  inputBytes: 50_000_000,
  instanceNumbers: 10_000,
  importedCohorts: 32,
  nameLength: 60,
} as const;
