package org.slotwise.web.internal.store;

/** The database could not be read or written, for instance because the disk is full. */
public final class StorageException extends RuntimeException {
  StorageException(Exception cause) {
    super(cause.getMessage(), cause);
  }
}
