package io.volute.pipes.network.internal.solver;

import java.util.Arrays;

/**
 * Finds the zones whose potentials the present modes leave undetermined, by breadth-first search.
 *
 * <p>An extra demand at a node is served through its open links; at a node that a valve regulates, through that valve
 * alone. The equations are nonsingular exactly when every node can so be served from a fixed head.
 */
final class Connectivity {
    private final Iterate now;
    private final ReducedProblem reduced;
    private final Zones zones;
    private final boolean[] served;
    private final int[] queue;
    private final int[] candidates;

    /** Nodes to treat as fixed heads so that the equations are nonsingular: as few as will do. */
    final int[] anchors;

    int anchorCount;

    Connectivity(Iterate now) {
        this.now = now;
        reduced = now.reduced;
        zones = reduced.zones;
        served = new boolean[zones.count];
        queue = new int[zones.count];
        candidates = new int[zones.count];
        anchors = new int[zones.count];
    }

    void findAnchors() {
        serveFromFixedHeads(-1);
        anchorCount = 0;
        int found = 0;
        for (int zone = 1; zone < zones.count; zone++) {
            if (!served[zone] && now.controller[zones.member[zone]] < 0) {
                candidates[found++] = zone;
                serveFrom(zone, -1);
            }
        }
        if (found > 0) {
            // A later candidate may serve an earlier one, never the reverse: so take them from the last.
            serveFromFixedHeads(-1);
            for (int i = found - 1; i >= 0; i--) {
                int zone = candidates[i];
                if (!served[zone]) {
                    anchors[anchorCount++] = zones.member[zone];
                    serveFrom(zone, -1);
                }
            }
        }
    }

    /** Whether some anchor's zone borders on another, so that the drift of its potentials could change a mode. */
    boolean canDriftMatter() {
        for (int i = 0; i < anchorCount; i++) {
            int zone = zones.zoneOf[anchors[i]];
            if (zones.borders.start[zone] < zones.borders.start[zone + 1]) {
                return true;
            }
        }
        return false;
    }

    /**
     * Finds what is cut off in a converged solution. A one-way link without flow does not serve the side it could only
     * drain: it sets a ceiling on the potential there, not its value.
     */
    void findCutOff() {
        serveFromFixedHeads(now.flowTolerance);
    }

    /** After {@link #findCutOff()}. */
    boolean isCutOff(int node) {
        return !served[zones.zoneOf[node]];
    }

    /** After {@link #findCutOff()}, whether nothing is. */
    boolean isAllServed() {
        for (boolean isServed : served) {
            if (!isServed) {
                return false;
            }
        }
        return true;
    }

    private void serveFromFixedHeads(double idleFlow) {
        Arrays.fill(served, false);
        serveFrom(0, idleFlow);
    }

    private void serveFrom(int source, double idleFlow) {
        served[source] = true;
        queue[0] = source;
        for (int head = 0, tail = 1; head < tail; head++) {
            int zone = queue[head];
            for (int p = zones.borders.start[zone]; p < zones.borders.start[zone + 1]; p++) {
                int link = zones.borders.links[p];
                int node = zones.zoneOf[reduced.from[link]] == zone ? reduced.to[link] : reduced.from[link];
                if (!served[zones.zoneOf[node]] && serves(link, node, idleFlow)) {
                    served[zones.zoneOf[node]] = true;
                    queue[tail++] = zones.zoneOf[node];
                }
            }
        }
    }

    private boolean serves(int link, int node, double idleFlow) {
        boolean joined = now.controller[node] >= 0 ? now.controller[node] == link : now.mode[link] == LinkMode.OPEN;
        double limit = node == reduced.from[link] ? reduced.low[link] : reduced.high[link];
        return joined && !(limit == 0 && Math.abs(now.flow[link]) <= idleFlow);
    }
}
