package org.slotwise.options;

/** Lets another thread end a solve early. The solve then returns its best program so far. */
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
