// Without a math font a radical does not stretch, and the root of a fraction reads as the root of its top alone.
// So the working shows its roots as powers until our own font is here. See `math` in result.css.

/** Fetches the font now, since a print that unfolds the working cannot wait for it. It never rejects. */
export async function warmFonts() {
  try {
    const faces = await document.fonts.load('1em "pulleycalc Math"');
    if (faces.length) document.documentElement.dataset.mathFont = "ready";
  } catch {
    // The powers stay, and they are right in any font.
  }
}
