package io.volute.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Where a {@link Rotation} stands: which pump has the lead, and which stages call for one. */
record Turns(Rotation rotation, int lead, BitSet calling) {

    static Turns first(Rotation rotation) {
        return new Turns(rotation, 0, new BitSet());
    }

    Turns next(double time, Predicate<Condition> holds) {
        BitSet next = new BitSet();
        for (int stage = 0; stage < rotation.startConditions().size(); stage++) {
            boolean started =
                    calling.get(stage) || holds.test(rotation.startConditions().get(stage));
            next.set(stage, started && !holds.test(rotation.stopConditions().get(stage)));
        }
        long turns = rotation.changeover()
                .map(interval -> (long) ((time + Clock.SAME) / interval.si()))
                .orElse(lead + (next.isEmpty() && !calling.isEmpty() ? 1L : 0));
        return new Turns(rotation, (int) (turns % rotation.pumps().size()), next);
    }

    /** Gives each pump its action, with the reason in words. */
    void act(Predicate<Condition> holds, BiConsumer<Action, Supplier<String>> take) {
        List<String> pumps = rotation.pumps();
        int stage = calling.nextSetBit(0);
        for (int i = 0; i < pumps.size(); i++) {
            String pump = pumps.get((lead + i) % pumps.size());
            Condition outage = rotation.outages().get(pump);
            if (outage != null && holds.test(outage)) {
                take.accept(Action.close(pump), () -> "out of service: " + outage);
            } else if (stage < 0) {
                take.accept(Action.close(pump), () -> "no stage calls for it");
            } else {
                int answered = stage;
                take.accept(Action.open(pump), () -> answered == 0 ? "duty" : "assist " + answered);
                stage = calling.nextSetBit(stage + 1);
            }
        }
    }
}
