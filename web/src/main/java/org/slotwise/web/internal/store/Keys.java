package org.slotwise.web.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes and compares the random keys that stand in for accounts. */
public final class Keys {
  /** Crockford's base 32, which has no letters that are easily mistaken for digits. */
  private static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";

  private static final int SECRET_LENGTH = 26;
  private static final SecureRandom RANDOM = new SecureRandom();

  private Keys() {}

  /** A key of 130 random bits. */
  static String secret() {
    return random(SECRET_LENGTH);
  }

  /** A key of five random bits per character. */
  public static String random(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    StringBuilder key = new StringBuilder(length);
    for (byte b : bytes) {
      key.append(ALPHABET.charAt(b & (ALPHABET.length() - 1)));
    }
    return key.toString();
  }

  /** SHA-256, in hexadecimal. */
  public static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  /** Compares in a time that does not tell how much of a guess was right. */
  public static boolean same(String guess, String secret) {
    return MessageDigest.isEqual(guess.getBytes(UTF_8), secret.getBytes(UTF_8));
  }
}
