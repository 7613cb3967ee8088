package io.volute.pipes.network.internal.solver;

import io.volute.core.circuit.Characteristic;
import io.volute.core.internal.NameIndex;
import io.volute.pipes.network.internal.graph.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A small {@link FlowProblem} in plain numbers. Nodes and links are numbered in the order in which they are added. */
final class Sketch {
    /** The drop a + b q + c q |q|. */
    record Parabola(double a, double b, double c) implements Characteristic {
        @Override
        public double pressureDrop(double flow) {
            return a + b * flow + c * flow * Math.abs(flow);
        }

        @Override
        public double slope(double flow) {
            return b + 2 * c * Math.abs(flow);
        }

        @Override
        public double monotoneFrom() {
            return b < 0 ? -b / (2 * c) : Double.NEGATIVE_INFINITY;
        }
    }

    /** A machine of constant power, whose rise is that much over the flow. */
    record Hyperbola(double product) implements Characteristic {
        @Override
        public double pressureDrop(double flow) {
            return -product / flow;
        }

        @Override
        public double slope(double flow) {
            return product / (flow * flow);
        }

        @Override
        public double minMassFlow() {
            return product / 1e10;
        }

        @Override
        public boolean blocksReverseFlow() {
            return true;
        }
    }

    private final List<Boolean> fixed = new ArrayList<>();
    private final List<int[]> ends = new ArrayList<>();
    private final List<LinkLaw> laws = new ArrayList<>();
    private final List<Consumer<FlowProblem>> settings = new ArrayList<>();

    static LinkLaw law(Characteristic characteristic) {
        return LinkLaw.of(characteristic, 0, 1000, 0);
    }

    static LinkLaw square(double c) {
        return law(new Parabola(0, 0, c));
    }

    static LinkLaw linear(double b) {
        return law(new Parabola(0, b, 0));
    }

    int reservoir(double potential) {
        int node = fixed.size();
        fixed.add(true);
        settings.add(problem -> problem.fix(node, potential));
        return node;
    }

    int junction(double demand) {
        int node = fixed.size();
        fixed.add(false);
        settings.add(problem -> problem.demand[node] = demand);
        return node;
    }

    int link(int from, int to, LinkLaw law) {
        ends.add(new int[] {from, to});
        laws.add(law);
        return laws.size() - 1;
    }

    int limited(int from, int to, double low, double high) {
        int link = link(from, to, linear(1));
        set(problem -> problem.limit(link, low, high));
        return link;
    }

    int checkValve(int from, int to) {
        return limited(from, to, 0, Double.POSITIVE_INFINITY);
    }

    int reducing(int from, int to, double setting) {
        int link = link(from, to, linear(1));
        set(problem -> problem.reduce(link, setting));
        return link;
    }

    int sustaining(int from, int to, double setting) {
        int link = link(from, to, linear(1));
        set(problem -> problem.sustain(link, setting));
        return link;
    }

    /** Adds anything else that the problem is to be told. */
    void set(Consumer<FlowProblem> setting) {
        settings.add(setting);
    }

    Topology topology() {
        NameIndex nodeNames = new NameIndex(fixed.size());
        boolean[] isFixed = new boolean[fixed.size()];
        for (int node = 0; node < fixed.size(); node++) {
            nodeNames.addIfAbsent("n" + node);
            isFixed[node] = fixed.get(node);
        }
        NameIndex linkNames = new NameIndex(ends.size());
        for (int link = 0; link < ends.size(); link++) {
            linkNames.addIfAbsent("k" + link);
        }
        return new Topology(
                nodeNames,
                linkNames,
                isFixed,
                ends.stream().mapToInt(pair -> pair[0]).toArray(),
                ends.stream().mapToInt(pair -> pair[1]).toArray());
    }

    LinkLaw[] laws() {
        return laws.toArray(LinkLaw[]::new);
    }

    FlowProblem problem() {
        return problem(topology(), laws());
    }

    FlowProblem problem(Topology topology, LinkLaw[] given) {
        FlowProblem problem = new FlowProblem(topology, given, new double[topology.fixed.length]);
        settings.forEach(setting -> setting.accept(problem));
        return problem;
    }

    SolverResult solve() {
        return Newton.solve(new ReducedProblem(problem()), 1e-8, null);
    }

    Start start() {
        return new Start(problem());
    }

    /** An iterate at a cold start, with the parts of the solver that work on it. */
    static final class Start {
        final Iterate now;
        final ActiveSet activeSet;
        final Connectivity connectivity;
        final LinearStep step;
        final LawEvaluator evaluator;
        final Linearization linearization;

        Start(FlowProblem problem) {
            now = new Iterate(new ReducedProblem(problem), false);
            activeSet = new ActiveSet(now);
            connectivity = new Connectivity(now);
            step = new LinearStep(now, activeSet, connectivity);
            evaluator = new LawEvaluator(now, 0);
            linearization = new Linearization(now, evaluator, null);
            InitialGuess.cold(now, activeSet);
            linearization.startCold();
        }

        /** Puts the links of the core at those flows, and evaluates their laws there. */
        Start at(double... flows) {
            System.arraycopy(flows, 0, now.flow, 0, flows.length);
            System.arraycopy(flows, 0, now.nextFlow, 0, flows.length);
            Arrays.setAll(now.nodalDrop, now::dropBetweenNodes);
            linearization.evaluate(1);
            return this;
        }
    }

    /** Links side by side between two fixed potentials that are so far apart. */
    static Start across(double drop, LinkLaw... laws) {
        Sketch sketch = new Sketch();
        int from = sketch.reservoir(drop + 1e4);
        int to = sketch.reservoir(1e4);
        for (LinkLaw law : laws) {
            sketch.link(from, to, law);
        }
        return sketch.start();
    }
}
