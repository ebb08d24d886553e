package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sends supplies to demands, and finds the cut that holds back what is left, by highest-label
 * push-relabel. Along an axis that moves many supplies as one, where augmenting paths would walk
 * its length for each. It is our own because OR-Tools takes longer to load than a whole solve.
 *
 * <p>See Cherkassky and Goldberg, Algorithmica 1997.
 */
final class MinCut {
  static final long UNLIMITED = Long.MAX_VALUE / 2;

  /** With its reverse, and the slack in the arrays. */
  static final double BYTES_PER_ARC = 44;

  private static final int NONE = -1;

  /** What each node has to send or, if negative, to take. */
  final long[] supply;

  private final int nodes;

  private final int[] currentArc;

  /** At most the steps to a demand; {@code nodes} where there is no way to one. */
  private final int[] label;

  // The nodes with a supply, in a list for each label.
  private final int[] firstWaiting;
  private final int[] nextWaiting;
  private int highest;

  // By node, its arcs and the reverses of others: where each leads, its place there, and what it
  // can still take.
  private final int[] degree;
  private final int[][] heads;
  private final int[][] mirrors;
  private final long[][] rooms;
  private long arcs;

  MinCut(int nodes) {
    this.nodes = nodes;
    supply = new long[nodes];
    degree = new int[nodes];
    heads = new int[nodes][4];
    mirrors = new int[nodes][4];
    rooms = new long[nodes][4];
    currentArc = new int[nodes];
    label = new int[nodes];
    firstWaiting = new int[nodes];
    nextWaiting = new int[nodes];
  }

  void addArc(int from, int to, long capacity) {
    int forth = degree[from];
    link(from, to, degree[to], capacity);
    link(to, from, forth, 0);
  }

  private void link(int from, int to, int mirror, long capacity) {
    int arc = degree[from]++;
    if (arc == heads[from].length) {
      heads[from] = Arrays.copyOf(heads[from], arc + arc / 2);
      mirrors[from] = Arrays.copyOf(mirrors[from], heads[from].length);
      rooms[from] = Arrays.copyOf(rooms[from], heads[from].length);
    }
    heads[from][arc] = to;
    mirrors[from][arc] = mirror;
    rooms[from][arc] = capacity;
    arcs++;
  }

  /** Sends supply on for a while. Returns the arcs that it looked at, or 0 once none can go on. */
  long sendMore() {
    measureFrom(false);
    Arrays.fill(firstWaiting, NONE);
    highest = NONE;
    for (int node = 0; node < nodes; node++) {
      currentArc[node] = 0;
      if (supply[node] > 0 && label[node] < nodes) {
        enqueue(node);
      }
    }
    long work = 0;
    // Labels go stale as arcs fill up, so they are measured afresh after as much work as that
    // takes.
    while (highest >= 0 && work <= arcs) {
      int node = firstWaiting[highest];
      if (node == NONE) {
        highest--;
      } else {
        firstWaiting[highest] = nextWaiting[node];
        work += discharge(node);
      }
    }
    return work == 0 ? 0 : work + arcs;
  }

  private void enqueue(int node) {
    nextWaiting[node] = firstWaiting[label[node]];
    firstWaiting[label[node]] = node;
    highest = Math.max(highest, label[node]);
  }

  private int discharge(int node) {
    int[] head = heads[node];
    long[] room = rooms[node];
    int first = currentArc[node];
    for (int arc = first; arc < degree[node]; arc++) {
      if (label[head[arc]] < label[node] && room[arc] > 0 && push(node, arc)) {
        currentArc[node] = arc;
        return 1 + arc - first;
      }
    }
    int lowest = nodes;
    for (int arc = 0; arc < degree[node]; arc++) {
      lowest = Math.min(lowest, room[arc] > 0 ? label[head[arc]] + 1 : nodes);
    }
    label[node] = lowest;
    currentArc[node] = 0;
    if (lowest < nodes) {
      enqueue(node);
    }
    return 1 + 2 * degree[node] - first;
  }

  /** Returns whether that took all of the node's supply. */
  private boolean push(int node, int arc) {
    int to = heads[node][arc];
    int back = mirrors[node][arc];
    long amount = Math.min(supply[node], rooms[node][arc]);
    rooms[node][arc] -= rooms[node][arc] == UNLIMITED ? 0 : amount;
    rooms[to][back] = Math.min(UNLIMITED, rooms[to][back] + amount);
    if (supply[to] <= 0 && supply[to] + amount > 0) {
      enqueue(to);
    }
    supply[to] += amount;
    supply[node] -= amount;
    return supply[node] == 0;
  }

  /** Once no more can be sent: the nodes that the supply that is left can reach, if any is. */
  int[] cutOff() {
    measureFrom(true);
    return IntStream.range(0, nodes).filter(node -> label[node] < nodes).toArray();
  }

  /** Labels each node with its steps from a supply, or else with its steps to a demand. */
  private void measureFrom(boolean supplies) {
    int[] queue = nextWaiting;
    int size = 0;
    for (int node = 0; node < nodes; node++) {
      label[node] = (supplies ? supply[node] > 0 : supply[node] < 0) ? 0 : nodes;
      if (label[node] == 0) {
        queue[size++] = node;
      }
    }
    for (int done = 0; done < size; done++) {
      int node = queue[done];
      for (int arc = 0; arc < degree[node]; arc++) {
        int to = heads[node][arc];
        if (label[to] == nodes
            && (supplies ? rooms[node][arc] : rooms[to][mirrors[node][arc]]) > 0) {
          label[to] = label[node] + 1;
          queue[size++] = to;
        }
      }
    }
  }
}
