package org.slotwise.model;

/**
 * Where something was written, so that a message can point there.
 *
 * @param file the file's name as the user gave it
 * @param line the line or row, counted from 1
 */
public record Source(String file, int line) {
  @Override
  public String toString() {
    return file + ", line " + line;
  }
}
