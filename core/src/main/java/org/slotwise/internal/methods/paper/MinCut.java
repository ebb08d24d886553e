package org.slotwise.internal.methods.paper;

import java.util.Arrays;

/**
 * A maximum flow and its minimum cut, by Dinic's algorithm. It is our own because capacities reach
 * 2^60, which JGraphT's doubles cannot hold, and OR-Tools takes longer to load than a whole solve.
 * One instance is refilled for each network.
 */
final class MinCut {
  static final long UNLIMITED = Long.MAX_VALUE / 2;
  private static final int NONE = -1;

  private final int source;
  private final int sink;
  private final int[] firstArc;
  private final int[] level;
  private final int[] queue;
  private final int[] path;
  private int[] nextArc = new int[16];
  private int[] head = new int[16];
  private long[] room = new long[16];
  private int arcs;
  private long unsent;
  private long work;

  /** For the nodes from 0 up to, but without, {@code nodes}. */
  MinCut(int nodes) {
    source = nodes;
    sink = nodes + 1;
    firstArc = new int[nodes + 2];
    level = new int[nodes + 2];
    queue = new int[nodes + 2];
    path = new int[nodes + 2];
    clear();
  }

  void clear() {
    Arrays.fill(firstArc, NONE);
    arcs = 0;
    unsent = 0;
  }

  void addArc(int from, int to, long capacity) {
    if (arcs + 2 > head.length) {
      nextArc = Arrays.copyOf(nextArc, 2 * arcs);
      head = Arrays.copyOf(head, 2 * arcs);
      room = Arrays.copyOf(room, 2 * arcs);
    }
    // An arc and its reverse differ in the last bit.
    link(from, to, capacity);
    link(to, from, 0);
  }

  private void link(int from, int to, long capacity) {
    head[arcs] = to;
    room[arcs] = capacity;
    nextArc[arcs] = firstArc[from];
    firstArc[from] = arcs++;
  }

  /** Gives the node this much to send or, if negative, to take. */
  void addSupply(int node, long supply) {
    if (supply > 0) {
      addArc(source, node, supply);
      unsent += supply;
    } else if (supply < 0) {
      addArc(node, sink, -supply);
    }
  }

  /** Sends supply along the shortest paths that are left. False once there are none. */
  boolean sendMore() {
    boolean reachesSink = findLevels();
    if (reachesSink) {
      sendAlongLevels();
    }
    return reachesSink;
  }

  boolean isSatisfied() {
    return unsent == 0;
  }

  /** Once no more can be sent: whether the supply that is left can reach the node. */
  boolean isReached(int node) {
    return level[node] != NONE;
  }

  /** The arcs looked at since this was last asked. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private boolean findLevels() {
    work += arcs;
    Arrays.fill(level, NONE);
    level[source] = 0;
    queue[0] = source;
    for (int done = 0, size = 1; done < size; done++) {
      int node = queue[done];
      for (int arc = firstArc[node]; arc != NONE && node != sink; arc = nextArc[arc]) {
        if (room[arc] > 0 && level[head[arc]] == NONE) {
          level[head[arc]] = level[node] + 1;
          queue[size++] = head[arc];
        }
      }
    }
    return level[sink] != NONE;
  }

  /** Takes paths to the sink from any level, as a long axis would need a phase for each length. */
  private void sendAlongLevels() {
    int[] current = firstArc.clone();
    int depth = 0;
    while (depth >= 0) {
      int node = depth == 0 ? source : head[path[depth - 1]];
      int arc = current[node];
      if (node == sink) {
        depth = augment(depth);
      } else if (arc == NONE) {
        level[node] = NONE;
        depth--;
      } else if (room[arc] > 0 && (head[arc] == sink || level[head[arc]] == level[node] + 1)) {
        path[depth++] = arc;
      } else {
        current[node] = nextArc[arc];
      }
    }
  }

  /** Fills the path, and returns how much of it still has room. */
  private int augment(int length) {
    int tightest = 0;
    for (int i = 1; i < length; i++) {
      tightest = room[path[i]] < room[path[tightest]] ? i : tightest;
    }
    long amount = room[path[tightest]];
    for (int i = 0; i < length; i++) {
      room[path[i]] -= amount;
      room[path[i] ^ 1] += amount;
    }
    unsent -= amount;
    work += length;
    return tightest;
  }
}
