package io.volute.core.circuit;

import io.volute.core.units.VolumeFlow;
import java.util.Optional;

/** The element that {@link Elements#ofLoss(LossLaw)} makes. */
public sealed interface CustomLoss extends Element permits GivenLoss {
    /** The caller's law. */
    LossLaw law();

    /** The flow up to which the law is known, if one was given. */
    Optional<VolumeFlow> maxFlow();
}
