/** The selector's window at a zoom of 100%. */
export const SELECTOR_SIZE = { width: 440, height: 700 };
