package org.slotwise.formats.internal.read.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.slotwise.text.Words;

/**
 * Guesses the code page of text that is not in Unicode.
 *
 * <p>Other scripts go to a statistical detector. That is poor at Latin text with a few accents, so
 * there the page wins that turns most of the odd bytes into letters that fit their word.
 */
final class CodePages {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int EXCERPT_LENGTH = 40;
  private static final List<String> LATIN = List.of("windows-1252", "windows-1250", "x-MacRoman");
  private static final String PUNCTUATION = "‘’“”„–—…«»\u00A0€£°®©™´·•¿¡ºª";

  private CodePages() {}

  /** The first lines that hold more than ASCII. */
  static byte[] sample(InputFile file) throws IOException {
    var sample = new StringBuilder();
    try (var lines =
        new BufferedReader(new InputStreamReader(file.open(), StandardCharsets.ISO_8859_1))) {
      String line;
      while (sample.length() < SAMPLE_BYTES && (line = lines.readLine()) != null) {
        if (line.chars().anyMatch(c -> c > 0x7F)) {
          sample.append(line, 0, Math.min(line.length(), SAMPLE_BYTES)).append('\n');
        }
      }
    }
    return sample.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Whether the odd bytes mostly stand in twos at most, or within a word, as accents do. */
  static boolean isMostlyLatin(byte[] sample) {
    int odd = 0;
    int inRuns = 0;
    int run = 0;
    int longestInAWord = 2;
    for (byte b : sample) {
      if (b < 0) {
        odd++;
        run++;
      } else {
        inRuns += run > longestInAWord ? run : 0;
        run = 0;
        longestInAWord = b >= 'a' && b <= 'z' ? 4 : 2;
      }
    }
    return inRuns * 3 <= odd;
  }

  /** Empty when no guess is good enough. */
  static Optional<Charset> guess(byte[] sample) {
    if (!isMostlyLatin(sample)) {
      var detector = new UniversalDetector();
      detector.handleData(sample);
      detector.dataEnd();
      return Optional.ofNullable(detector.getDetectedCharset())
          // Its last resort is Latin, which such runs of odd bytes are not.
          .filter(name -> Charset.isSupported(name) && !name.equalsIgnoreCase(LATIN.get(0)))
          .map(Charset::forName);
    }
    long odd = IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count();
    return LATIN.stream()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .min(Comparator.comparingInt(page -> misfits(new String(sample, page))))
        .filter(page -> misfits(new String(sample, page)) * 4L <= odd);
  }

  /** A few words around the first character that depends on the guess. */
  static String excerpt(byte[] sample, Charset charset) {
    String line = new String(sample, charset).lines().findFirst().orElse("");
    int first =
        IntStream.range(0, line.length()).filter(i -> line.charAt(i) > 0x7F).findFirst().orElse(0);
    return Words.shown(line.substring(Math.max(0, first - EXCERPT_LENGTH / 2)), EXCERPT_LENGTH);
  }

  private static int misfits(String text) {
    int misfits = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean afterLower = i > 0 && Character.isLowerCase(text.charAt(i - 1));
      boolean inWord = i + 1 < text.length() && Character.isLetter(text.charAt(i + 1));
      boolean fits =
          Character.isLetter(c)
              ? !(afterLower && Character.isUpperCase(c))
              : PUNCTUATION.indexOf(c) >= 0 || (!inWord && c != '\uFFFD');
      misfits += c > 0x7F && !fits ? 1 : 0;
    }
    return misfits;
  }
}
