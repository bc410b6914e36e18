package org.lagoon.proof.internal.trapping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The strongly connected components of a graph that hold a cycle, by Tarjan's method. */
final class StrongComponents {
  private final int[][] edges;
  private final int[] number;
  private final int[] lowest;
  private final int[] nextEdge;
  private final BitSet done = new BitSet();
  private final ArrayDeque<Integer> open = new ArrayDeque<>();
  private final List<int[]> found = new ArrayList<>();
  private int count;

  private StrongComponents(int[][] edges) {
    this.edges = edges;
    this.number = new int[edges.length];
    this.lowest = new int[edges.length];
    this.nextEdge = new int[edges.length];
  }

  static List<int[]> recurrent(int[][] edges) {
    var components = new StrongComponents(edges);
    for (int node = 0; node < edges.length; node++) {
      if (components.number[node] == 0) {
        components.search(node);
      }
    }
    return components.found;
  }

  private void search(int root) {
    var path = new ArrayDeque<>(List.of(root));
    while (!path.isEmpty()) {
      int node = path.getFirst();
      if (number[node] == 0) {
        number[node] = ++count;
        lowest[node] = count;
        open.push(node);
      }
      if (nextEdge[node] == edges[node].length) {
        path.pop();
        close(node);
        continue;
      }
      int next = edges[node][nextEdge[node]];
      if (number[next] == 0) {
        path.push(next);
      } else {
        lowest[node] = done.get(next) ? lowest[node] : Math.min(lowest[node], lowest[next]);
        nextEdge[node]++;
      }
    }
  }

  private void close(int node) {
    if (lowest[node] == number[node]) {
      var members = IntStream.builder();
      int member;
      do {
        member = open.pop();
        done.set(member);
        members.add(member);
      } while (member != node);
      int[] component = members.build().toArray();
      if (component.length > 1 || Arrays.stream(edges[node]).anyMatch(next -> next == node)) {
        found.add(component);
      }
    }
  }
}
