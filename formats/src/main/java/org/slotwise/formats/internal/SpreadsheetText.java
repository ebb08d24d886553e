package org.slotwise.formats.internal;

/**
 * Keeps a spreadsheet from running a CSV cell as a formula, by a leading apostrophe. Text that only
 * looks escaped gains an apostrophe too, so unescaping always gives back what was escaped.
 */
public final class SpreadsheetText {
  /** With the full-width forms, which East Asian spreadsheets also take. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

  private SpreadsheetText() {}

  public static String escape(String text) {
    return looksLikeFormula(text) ? "'" + text : text;
  }

  public static String unescape(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
  }

  private static boolean looksLikeFormula(String text) {
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character != '\'' && character != ' ') {
        return FORMULA_STARTS.indexOf(character) >= 0;
      }
    }
    return false;
  }
}
