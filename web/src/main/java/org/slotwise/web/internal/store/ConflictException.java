package org.slotwise.web.internal.store;

/** A change that no longer fits what is stored, and so was not made. The message says why. */
public final class ConflictException extends RuntimeException {
  public ConflictException(String reason) {
    super(reason);
  }

  /** Refuses an edit that was made on a page showing something other than what is stored. */
  public static void requireSeen(String what, Object seen, Object stored) {
    if (!seen.equals(stored)) {
      throw new ConflictException(
          "Someone else changed %s since you loaded this page, so nothing was saved.\n"
                  .formatted(what)
              + "Look at their change, and then make yours again.");
    }
  }
}
