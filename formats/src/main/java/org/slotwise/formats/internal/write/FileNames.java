package org.slotwise.formats.internal.write;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns ids into file names that stay inside their folder and differ even where letter case and
 * accents' encoding do not count. An id that is already such a name keeps it.
 */
public final class FileNames {
  /** At four bytes a character, with a number and an extension, under the usual 255 bytes. */
  private static final int MAX_LENGTH = 56;

  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}@._-]|^[.-]|\\.$");

  /** Windows' devices, and the tables that a conference's folder may hold. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(con|prn|aux|nul|com.|lpt.)(\\..*)?|votes|talks|slots|rooms|rules|program",
          Pattern.CASE_INSENSITIVE);

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  private FileNames() {}

  /** A name without extension for each id, in order. */
  public static List<String> of(List<String> ids) {
    var fileNames = new FileNames();
    String[] names = ids.stream().map(FileNames::safe).toArray(String[]::new);
    boolean[] kept = new boolean[names.length];
    for (int i = 0; i < names.length; i++) {
      kept[i] = names[i].equals(ids.get(i)) && fileNames.taken.add(key(names[i]));
    }
    for (int i = 0; i < names.length; i++) {
      names[i] = kept[i] ? names[i] : fileNames.claim(names[i]);
    }
    return List.of(names);
  }

  private String claim(String wanted) {
    String name = wanted;
    while (!taken.add(key(name))) {
      name = wanted + "-" + (1 + lastNumber.merge(key(wanted), 1, Integer::sum));
    }
    return name;
  }

  private static String safe(String id) {
    String name = Normalizer.normalize(id, Normalizer.Form.NFC);
    int length = Math.min(MAX_LENGTH, name.codePointCount(0, name.length()));
    name = UNSAFE.matcher(name.substring(0, name.offsetByCodePoints(0, length))).replaceAll("_");
    if (!systemCanHold(name)) {
      name =
          Normalizer.normalize(name, Normalizer.Form.NFD)
              .replaceAll("\\p{M}", "")
              .replaceAll("\\P{ASCII}", "_");
    }
    return name.isEmpty() || RESERVED.matcher(name).matches() ? "_" + name : name;
  }

  /** Under the POSIX locale, Java can name files in ASCII only. */
  private static boolean systemCanHold(String name) {
    try {
      return Path.of(name).getNameCount() == 1;
    } catch (InvalidPathException unmappable) {
      return false;
    }
  }

  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
