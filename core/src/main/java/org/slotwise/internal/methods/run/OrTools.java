package org.slotwise.internal.methods.run;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.util.Optional;

/** Loads OR-Tools' native code, which takes most of a second, once and only when it is needed. */
public final class OrTools {
  private static final class Loaded {
    static final Optional<String> FAILURE = load();
  }

  private OrTools() {}

  /** Loads it if need be, and says why that failed, in the form of {@link Solver#whyNot}. */
  public static Optional<String> whyUnavailable() {
    return Loaded.FAILURE;
  }

  private static Optional<String> load() {
    try {
      Loader.loadNativeLibraries();
      // The loader can return without having loaded anything; a native call cannot.
      return OrToolsVersion.getVersionString().isEmpty() ? failure("no version") : Optional.empty();
    } catch (RuntimeException | LinkageError cause) {
      return failure(String.valueOf(cause.getMessage()));
    }
  }

  private static Optional<String> failure(String cause) {
    return Optional.of(
        "OR-Tools' native code does not load on this machine (%s).".formatted(cause));
  }
}
