/** The whole product as one file, beside the hosted page. index.html names it too. */
export const SINGLE_FILE = 'subset-sum-explorer.html';
