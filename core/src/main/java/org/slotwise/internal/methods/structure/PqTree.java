package org.slotwise.internal.methods.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All the orders of talks that keep each of some sets consecutive.
 *
 * <p>The children of a free (P) node may stand in any order; those of a fixed (Q) node only as they
 * are or reversed. Talks join the tree when a set first names them. Each set costs O(talks in the
 * tree) rather than O(its size), which spares the parent pointers: callers add only sets that the
 * current order breaks, and fewer than two for each talk can do that. Nothing recurses, since
 * rankings nest as deep as they are long.
 *
 * <p>See Booth and Lueker, JCSS 1976.
 */
final class PqTree {
  static final int ABSENT = -1;

  private static final class Node {
    final int talk;
    List<Node> children;
    boolean fixed;
    int leaves;
    int marked;

    Node(int talk, List<Node> children, boolean fixed) {
      this.talk = talk;
      this.children = children;
      this.fixed = fixed;
    }

    boolean isEmpty() {
      return marked == 0;
    }

    boolean isFull() {
      return marked == leaves;
    }

    boolean isPartial() {
      return !isEmpty() && !isFull();
    }
  }

  private final @Nullable Node[] leafOf;
  private final int[] position;

  /** A leaf that no set names keeps the root free, so that new talks can always join it. */
  private final Node root =
      new Node(ABSENT, new ArrayList<>(List.of(new Node(ABSENT, List.of(), false))), false);

  PqTree(int talkLimit) {
    leafOf = new Node[talkLimit];
    position = new int[talkLimit];
    Arrays.fill(position, ABSENT);
  }

  /** Each talk's place in one of the orders, or {@link #ABSENT}. Changes as sets are added. */
  int[] positions() {
    return position;
  }

  /** Keeps these talks together. False if no order can, after which the tree is of no use. */
  boolean keepTogether(int[] talks) {
    if (talks.length < 2) {
      return true;
    }
    Node top = mark(talks);
    boolean possible = top.isFull() || (top.fixed ? gatherFixed(top) : gatherFree(top));
    int next = 0;
    for (Node node : preorder()) {
      node.marked = 0;
      if (node.talk != ABSENT) {
        position[node.talk] = next++;
      }
    }
    return possible;
  }

  /** Counts the set's leaves below each node, and returns the lowest node above them all. */
  private Node mark(int[] talks) {
    for (int talk : talks) {
      Node leaf = leafOf[talk];
      if (leaf == null) {
        leaf = new Node(talk, List.of(), false);
        leafOf[talk] = leaf;
        root.children.add(leaf);
      }
      leaf.marked = 1;
    }
    List<Node> nodes = preorder();
    Node lowest = null;
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      node.leaves = node.children.isEmpty() ? 1 : 0;
      for (Node child : node.children) {
        node.leaves += child.leaves;
        node.marked += child.marked;
      }
      lowest = lowest == null && node.marked == talks.length ? node : lowest;
    }
    return lowest == null ? root : lowest;
  }

  private List<Node> preorder() {
    var nodes = new ArrayList<Node>();
    var stack = new ArrayDeque<>(List.of(root));
    while (!stack.isEmpty()) {
      Node node = stack.pop();
      nodes.add(node);
      for (int i = node.children.size() - 1; i >= 0; i--) {
        stack.push(node.children.get(i));
      }
    }
    return nodes;
  }

  private static boolean gatherFree(Node top) {
    var empty = new ArrayList<Node>();
    var full = new ArrayList<Node>();
    var ends = new ArrayList<Node>();
    for (Node child : top.children) {
      (child.isEmpty() ? empty : child.isFull() ? full : ends).add(child);
    }
    List<Node> run = bundle(full);
    if (!ends.isEmpty()) {
      run.add(0, ends.get(0));
      run.addAll(ends.subList(1, ends.size()));
      var chain = new Node(ABSENT, run, true);
      if (!gatherFixed(chain)) {
        return false;
      }
      run = List.of(chain);
    }
    if (empty.isEmpty()) {
      top.children = run.get(0).children;
      top.fixed = true;
    } else {
      empty.addAll(run);
      top.children = empty;
    }
    return true;
  }

  /** The marked children must be a run, full but for its two ends, which are opened up. */
  private static boolean gatherFixed(Node top) {
    List<Node> children = top.children;
    int first = 0;
    int last = children.size() - 1;
    while (children.get(first).isEmpty()) {
      first++;
    }
    while (children.get(last).isEmpty()) {
      last--;
    }
    List<Node> between = children.subList(first + 1, last);
    var left = emptyToFull(children.get(first));
    var right = emptyToFull(children.get(last));
    if (left.isEmpty() || right.isEmpty() || !between.stream().allMatch(Node::isFull)) {
      return false;
    }
    Collections.reverse(right.get());
    top.children = new ArrayList<>(children.subList(0, first));
    top.children.addAll(left.get());
    top.children.addAll(between);
    top.children.addAll(right.get());
    top.children.addAll(children.subList(last + 1, children.size()));
    return true;
  }

  /** Opens a node into a row of empty nodes and then full ones, if its orders allow that. */
  private static Optional<List<Node>> emptyToFull(Node start) {
    var row = new ArrayList<Node>();
    var fullFromRight = new ArrayList<Node>();
    List<Node> pending = List.of(start);
    while (!pending.isEmpty()) {
      if (!risesToFull(pending)) {
        Collections.reverse(pending);
        if (!risesToFull(pending)) {
          return Optional.empty();
        }
      }
      pending.stream().filter(Node::isEmpty).forEach(row::add);
      for (int i = pending.size() - 1; i >= 0 && pending.get(i).isFull(); i--) {
        fullFromRight.add(pending.get(i));
      }
      pending =
          pending.stream().filter(Node::isPartial).findAny().map(PqTree::open).orElse(List.of());
    }
    Collections.reverse(fullFromRight);
    row.addAll(fullFromRight);
    return Optional.of(row);
  }

  /** Whether the row is empty nodes, then at most one partial node, then full nodes. */
  private static boolean risesToFull(List<Node> row) {
    for (int i = 1; i < row.size(); i++) {
      if (!row.get(i - 1).isEmpty() && !row.get(i).isFull()) {
        return false;
      }
    }
    return true;
  }

  private static List<Node> open(Node partial) {
    if (partial.fixed) {
      return partial.children;
    }
    List<Node> row = bundle(partial.children.stream().filter(Node::isEmpty).toList());
    partial.children.stream().filter(Node::isPartial).forEach(row::add);
    row.addAll(bundle(partial.children.stream().filter(Node::isFull).toList()));
    return row;
  }

  /** At most one node, under which these stay free among themselves. */
  private static List<Node> bundle(List<Node> nodes) {
    if (nodes.size() < 2) {
      return new ArrayList<>(nodes);
    }
    var parent = new Node(ABSENT, new ArrayList<>(nodes), false);
    for (Node node : nodes) {
      parent.leaves += node.leaves;
      parent.marked += node.marked;
    }
    return new ArrayList<>(List.of(parent));
  }
}
