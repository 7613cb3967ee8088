package io.volute.json.internal.result;

import static io.volute.json.internal.codec.Codecs.BOOLEAN;
import static io.volute.json.internal.codec.Codecs.INTEGER;
import static io.volute.json.internal.codec.Codecs.NUMBER;
import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Codecs.named;
import static io.volute.json.internal.codec.Codecs.one;
import static io.volute.json.internal.codec.Field.given;
import static io.volute.json.internal.result.Figures.FIGURE;
import static io.volute.json.internal.result.Figures.WARNINGS;

import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Codec;
import io.volute.json.internal.codec.Form;
import io.volute.pipes.network.Balance;
import io.volute.pipes.network.GoalSeek;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.NetworkSolution;

/** Solved and balanced networks. */
final class NetworkResults {
    static final Codec<NetworkSolution> SOLUTION = one(NetworkSolution.class);

    private record Part(NetworkSolution solved, String name) {
        boolean hasHead() {
            return !solved.isCutOff(name);
        }

        boolean hasHeads() {
            return !solved.isCutOff(solved.network().from(name))
                    && !solved.isCutOff(solved.network().to(name));
        }
    }

    private record Setting(Balance balance, String link) {}

    private NetworkResults() {}

    static void addTo(Catalog.Builder forms) {
        solution(forms.add("networkSolution", NetworkSolution.class));
        balance(forms.add("balance", Balance.class));
        forms.add("goalSeek", GoalSeek.class)
                .shows("value", NUMBER, GoalSeek::value)
                .shows("solution", SOLUTION, GoalSeek::solution)
                .shows("warnings", WARNINGS, GoalSeek::warnings);
    }

    private static void solution(Form<NetworkSolution> form) {
        Form<Part> node = new Form<>("solvedNode", Part.class)
                .shows("name", TEXT, Part::name)
                .showsIfGiven("cutOff", BOOLEAN, given(part -> !part.hasHead(), part -> true))
                .showsIfGiven("head", FIGURE, given(Part::hasHead, part -> part.solved.head(part.name)))
                .showsIfGiven(
                        "totalPressure", FIGURE, given(Part::hasHead, part -> part.solved.totalPressure(part.name)))
                .showsIfKnown("absolutePressure", FIGURE, part -> part.solved.absolutePressure(part.name))
                .shows("outflow", FIGURE, part -> part.solved.outflow(part.name))
                .shows("massOutflow", FIGURE, part -> part.solved.massOutflow(part.name))
                .showsIfGiven(
                        "emitterFlow",
                        FIGURE,
                        given(
                                part -> !part.solved
                                        .network()
                                        .emitters(part.name)
                                        .isEmpty(),
                                part -> part.solved.emitterFlow(part.name)));
        Form<Part> link = new Form<>("solvedLink", Part.class)
                .shows("name", TEXT, Part::name)
                .shows("from", TEXT, part -> part.solved.network().from(part.name))
                .shows("to", TEXT, part -> part.solved.network().to(part.name))
                .shows("status", named(LinkStatus.class), part -> part.solved.status(part.name))
                .showsIfGiven("choked", BOOLEAN, given(part -> part.solved.isChoked(part.name), part -> true))
                .shows("flow", FIGURE, part -> part.solved.flow(part.name))
                .shows("massFlow", FIGURE, part -> part.solved.massFlow(part.name))
                .showsIfGiven(
                        "velocity",
                        FIGURE,
                        given(
                                part -> part.solved
                                        .network()
                                        .element(part.name)
                                        .inletArea()
                                        .isPresent(),
                                part -> part.solved.velocity(part.name)))
                .showsIfGiven("headLoss", FIGURE, given(Part::hasHeads, part -> part.solved.headLoss(part.name)));
        form.shows(
                        "nodes",
                        list(node),
                        solved -> solved.network().nodes().stream()
                                .map(name -> new Part(solved, name))
                                .toList())
                .shows(
                        "links",
                        list(link),
                        solved -> solved.network().links().stream()
                                .map(name -> new Part(solved, name))
                                .toList())
                .shows("iterations", INTEGER, NetworkSolution::iterations)
                .shows("massResidual", FIGURE, NetworkSolution::massResidual)
                .shows("energyResidual", FIGURE, NetworkSolution::energyResidual)
                .shows("warnings", WARNINGS, NetworkSolution::warnings);
    }

    private static void balance(Form<Balance> form) {
        Form<Setting> setting = new Form<>("balancedLink", Setting.class)
                .shows("name", TEXT, Setting::link)
                .shows("designFlow", FIGURE, part -> part.balance.designFlow(part.link))
                .shows("pressureDrop", FIGURE, part -> part.balance.pressureDrop(part.link))
                .shows("kv", NUMBER, part -> part.balance.coefficient(part.link).kv())
                .showsIfKnown("opening", NUMBER, part -> part.balance.opening(part.link))
                .showsIfKnown("angle", FIGURE, part -> part.balance.angle(part.link));
        form.shows("indexLink", TEXT, Balance::indexLink)
                .shows("machineLink", TEXT, Balance::machineLink)
                .shows("machineFlow", FIGURE, Balance::machineFlow)
                .shows("machineHead", FIGURE, Balance::machineHead)
                .shows("machinePressure", FIGURE, Balance::machinePressure)
                .showsIfGiven("surplusHead", FIGURE, Balance::surplusHead)
                .shows(
                        "links",
                        list(setting),
                        balance -> balance.links().stream()
                                .map(link -> new Setting(balance, link))
                                .toList())
                .shows("solution", SOLUTION, Balance::solution)
                .shows("warnings", WARNINGS, Balance::warnings);
    }
}
