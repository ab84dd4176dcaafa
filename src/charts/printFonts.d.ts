/** Made by .config/printFonts.js. */
declare module 'virtual:print-fonts' {
  const faces: Record<'regular' | 'bold', string>;
  export default faces;
}
