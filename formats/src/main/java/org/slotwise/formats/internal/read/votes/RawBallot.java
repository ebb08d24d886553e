package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** One attendee's marks as they were written, before anyone knows what they are worth. */
final class RawBallot {
  static final long UNWEIGHTED = -1;

  private final String attendee;
  private final int line;
  private long weight = UNWEIGHTED;
  private int copies = 1;
  private int size;
  private int[] talks = new int[4];
  private long[] marks = new long[4];
  private int[] lines = new int[4];

  /** An empty name stands for an attendee who is known only by their number. */
  RawBallot(String attendee, int line) {
    this.attendee = attendee;
    this.line = line;
  }

  void add(int talk, long mark, int markLine) {
    if (size == talks.length) {
      int capacity = 4 * size;
      talks = Arrays.copyOf(talks, capacity);
      marks = Arrays.copyOf(marks, capacity);
      lines = Arrays.copyOf(lines, capacity);
    }
    talks[size] = talk;
    marks[size] = mark;
    lines[size++] = markLine;
  }

  /** Overwrites one vote with another, as removing duplicates does. */
  void move(int from, int to) {
    talks[to] = talks[from];
    marks[to] = marks[from];
    lines[to] = lines[from];
  }

  void reverse() {
    for (int low = 0, high = size - 1; low < high; low++, high--) {
      int talk = talks[low];
      long mark = marks[low];
      int markLine = lines[low];
      move(high, low);
      talks[high] = talk;
      marks[high] = mark;
      lines[high] = markLine;
    }
  }

  void truncate(int newSize) {
    size = newSize;
  }

  void weigh(long millionths) {
    weight = millionths;
  }

  void castBy(int voters) {
    copies = voters;
  }

  boolean agreesWith(RawBallot other) {
    return weight == other.weight && marksByTalk().equals(other.marksByTalk());
  }

  String attendee() {
    return attendee;
  }

  /** The attendee as a message names them. */
  String who() {
    return attendee.isEmpty() ? "An attendee" : quote(attendee);
  }

  int line() {
    return line;
  }

  long weight() {
    return weight;
  }

  int copies() {
    return copies;
  }

  int size() {
    return size;
  }

  int talk(int vote) {
    return talks[vote];
  }

  long mark(int vote) {
    return marks[vote];
  }

  int lineOf(int vote) {
    return lines[vote];
  }

  /** The marks that are numbers above zero, in increasing order. */
  long[] sortedNumbers() {
    long[] numbers = new long[size];
    int count = 0;
    for (int vote = 0; vote < size; vote++) {
      if (marks[vote] > 0) {
        numbers[count++] = marks[vote];
      }
    }
    Arrays.sort(numbers, 0, count);
    return Arrays.copyOf(numbers, count);
  }

  private Map<Integer, Long> marksByTalk() {
    var byTalk = new HashMap<Integer, Long>();
    for (int vote = 0; vote < size; vote++) {
      byTalk.put(talks[vote], marks[vote]);
    }
    return byTalk;
  }
}
