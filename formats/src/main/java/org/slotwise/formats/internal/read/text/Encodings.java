package org.slotwise.formats.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.slotwise.text.Words.quote;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Source;

/** Finds a file's encoding. Unicode is recognised for certain; anything else is a noted guess. */
final class Encodings {
  private static final int BUFFER = 1 << 16;

  /** How a file fares as UTF-8. */
  private record Trial(long wellFormed, long malformed, int firstMalformedLine) {}

  private Encodings() {}

  static Charset detect(InputFile file, Reading reading) throws IOException {
    String start = file.start();
    Optional<Charset> wide = wideUnicode(start);
    if (wide.isPresent()) {
      return wide.get();
    }
    requireText(file, start);
    if (decodes(file, UTF_8)) {
      return UTF_8;
    }
    Optional<Charset> named = reading.options().encoding().or(() -> declaredInXml(start));
    if (named.isPresent()) {
      return requireDecodable(file, named.get());
    }
    Trial trial = tryUtf8(file);
    byte[] sample = CodePages.sample(file);
    boolean mixed =
        trial.wellFormed() >= trial.malformed()
            || (trial.wellFormed() > 0 && CodePages.isMostlyLatin(sample));
    if (mixed) {
      throw Faults.at(
          new Source(file.name(), trial.firstMalformedLine()),
          "This line is not in UTF-8, though other parts of the file are.",
          "retype its accented letters, or name the file's encoding with --encoding.");
    }
    Charset guess =
        requireDecodable(
            file,
            CodePages.guess(sample)
                .orElseThrow(() -> unknown(file, "an encoding that can be told for sure")));
    reading.note(
        file.name(),
        "Not in UTF-8, so read as %s, which gives %s. If that is garbled, pass --encoding."
            .formatted(guess.name(), quote(CodePages.excerpt(sample, guess))));
    return guess;
  }

  private static Optional<Charset> wideUnicode(String start) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // Without a mark, UTF-16 shows in the zero half of every Latin letter.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 <= start.length()) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static Optional<Charset> declaredInXml(String start) {
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\p{Alpha}[\\w.-]*)").matcher(start);
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Optional.of(Charset.forName(declared.group(1)))
            .filter(charset -> !charset.name().startsWith("UTF"))
        : Optional.empty();
  }

  private static void requireText(InputFile file, String start) {

    int controls = 0;
    for (int i = 0; i < start.length(); i++) {
      char c = start.charAt(i);
      controls += c < ' ' && !Character.isWhitespace(c) && c != '\033' ? 1 : 0;
    }
    if (start.startsWith("%PDF-")
        || start.startsWith("\037\213")
        || controls > 2 + start.length() / 20) {
      throw Faults.in(
          file.name(),
          "This is neither text nor a workbook.",
          "unpack it, or save it as .csv or .xlsx.");
    }
  }

  private static Trial tryUtf8(InputFile file) throws IOException {
    var decoder = UTF_8.newDecoder();
    var bytes = ByteBuffer.allocate(BUFFER);
    var characters = CharBuffer.allocate(BUFFER);
    long wellFormed = 0;
    long malformed = 0;
    int line = 1;
    try (var channel = Channels.newChannel(file.open())) {
      for (boolean ended = false; !ended; bytes.compact()) {
        ended = channel.read(bytes) < 0;
        bytes.flip();
        CoderResult result;
        do {
          result = decoder.decode(bytes, characters.clear(), ended);
          for (int i = 0; i < characters.position(); i++) {
            char c = characters.get(i);
            wellFormed += c > 0x7F ? 1 : 0;
            line += c == '\n' && malformed == 0 ? 1 : 0;
          }
          if (result.isError()) {
            malformed++;
            bytes.position(bytes.position() + result.length());
          }
        } while (!result.isUnderflow());
      }
    }
    return new Trial(wellFormed, malformed, line);
  }

  private static Charset requireDecodable(InputFile file, Charset charset) throws IOException {
    if (!decodes(file, charset)) {
      throw unknown(file, charset.name());
    }
    return charset;
  }

  private static boolean decodes(InputFile file, Charset charset) throws IOException {
    try (var reader = new InputStreamReader(file.open(), charset.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static InvalidInputException unknown(InputFile file, String other) {
    return Faults.in(
        file.name(),
        "The text is neither in UTF-8 nor in %s.".formatted(other),
        "save it as UTF-8, or name its encoding, as in --encoding windows-1250.");
  }
}
