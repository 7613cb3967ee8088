package io.volute.pipes;

import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Characteristic;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class JonesDiameterTest {
    private static final Pipe FLAT = Pipe.of(Section.rectangle(mm(800), mm(100)), meters(10), Roughness.SMOOTH);

    /** Jones's own approximation of 64/C for sides of 1 to 8, which is within 2 % of it. */
    private static final double RATIO = 2.0 / 3 + 11.0 / 24 / 8 * (2 - 1.0 / 8);

    private static double factor(Pipe pipe, double reynolds) {
        VolumeFlow flow = VolumeFlow.ofSi(reynolds / pipe.section().reynolds(VolumeFlow.ofSi(1), WATER));
        return pipe.lossAt(flow, WATER).frictionFactor();
    }

    @Test
    void theLawIsReadAtTheLaminarEquivalentReynoldsNumber() {
        Pipe jones = FLAT.withJonesDiameter();
        close(Friction.colebrook(RATIO * 1e5, 0), factor(jones, 1e5), 2e-3);
        close(Friction.colebrook(RATIO * 1e5, 0), factor(jones.withFriction(FrictionLaw.churchill()), 1e5), 1e-2);
        Pipe blasius = jones.withFriction((reynolds, roughness) -> {
            assertTrue(reynolds >= 4000);
            return 0.3164 / Math.pow(reynolds, 0.25);
        });
        close(0.3164 / Math.pow(RATIO * 4100, 0.25), factor(blasius, 4100), 2e-3);
    }

    @Test
    void laminarFlowAndRoundPipesDoNotChange() {
        close(factor(FLAT, 1900), factor(FLAT.withJonesDiameter(), 1900), 1e-12);
        close(factor(FLAT, 100), factor(FLAT.withJonesDiameter().withFriction(FrictionLaw.churchill()), 100), 1e-9);
        Pipe round = FLAT.withSection(circle(100));
        close(factor(round, 1e5), factor(round.withJonesDiameter(), 1e5), 1e-15);
    }

    @Test
    void theOptionIsPartOfThePipe() {
        ValueContract.check(FLAT.withJonesDiameter(), FLAT);
        assertTrue(FLAT.withJonesDiameter()
                .withFrictionMultiplier(2)
                .extrapolated()
                .withLength(meters(1))
                .usesJonesDiameter());
        refused(
                () -> Pipe.of(circle(100), meters(1), Roughness.hazenWilliams(120))
                        .withJonesDiameter(),
                "roughness height");
    }

    @Test
    void theSlopeIsThatOfTheDrop() {
        for (FrictionLaw law : List.of(FrictionLaw.colebrook(), FrictionLaw.churchill())) {
            Characteristic bound = FLAT.withJonesDiameter().withFriction(law).characteristic(WATER);
            for (double reynolds : new double[] {3000, 4500, 1e5}) {
                double flow = 998.2 * reynolds / FLAT.section().reynolds(VolumeFlow.ofSi(1), WATER);
                double difference = bound.pressureDrop(1.00001 * flow) - bound.pressureDrop(0.99999 * flow);
                close(difference / (2e-5 * flow), bound.slope(flow), 1e-6, law + " at " + reynolds);
            }
        }
    }
}
