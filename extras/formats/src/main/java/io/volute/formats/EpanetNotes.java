package io.volute.formats;

import io.volute.core.internal.Text;
import io.volute.formats.internal.inp.InpFile;
import io.volute.formats.internal.inp.InpSection;
import io.volute.formats.internal.inp.SectionIndex;
import io.volute.formats.internal.text.Fault;
import java.util.ArrayList;
import java.util.List;

/** Lists what a file's network leaves out or assumes. */
final class EpanetNotes {
    private final List<String> notes = new ArrayList<>();

    private EpanetNotes() {}

    static List<String> of(InpFile file) {
        EpanetNotes list = new EpanetNotes();
        list.addLaterTimes(file);
        list.addQuality(file);
        list.addAt(file.index.firstLine(InpSection.ENERGY), "pump efficiencies and energy prices are left out");
        list.addStrays(file);
        list.addAssumptions(file);
        return List.copyOf(list.notes);
    }

    /** For a simulation, which leaves out less. */
    static List<String> overTime(InpFile file) {
        EpanetNotes list = new EpanetNotes();
        list.addQuality(file);
        list.addStrays(file);
        list.addAssumptions(file);
        return List.copyOf(list.notes);
    }

    private void addLaterTimes(InpFile file) {
        String hours = Text.number(file.options.duration / 3600.0);
        addAt(file.options.durationLine, "only time zero of a run of " + hours + " h is read");
        List<Integer> idle = file.startup.idleControls;
        if (!idle.isEmpty()) {
            addAt(idle.get(0), "controls that do not act at time zero are left out: " + idle.size());
        }
        addAt(file.index.firstLine(InpSection.RULES), "rules are left out; EPANET tests them after time zero");
    }

    private void addQuality(InpFile file) {
        SectionIndex index = file.index;
        int quality = file.options.qualityLine;
        // EPANET writes default reaction orders into every file, so those alone are not water quality data.
        for (InpSection section : List.of(InpSection.QUALITY, InpSection.SOURCES, InpSection.MIXING)) {
            quality = quality > 0 ? quality : index.firstLine(section);
        }
        addAt(quality, "water quality is left out");
    }

    private void addStrays(InpFile file) {
        for (SectionIndex.Stray stray : file.index.strays()) {
            addAt(stray.line(), Fault.quote(stray.text()) + " starts text of no known section, which is left out");
        }
    }

    private void addAssumptions(InpFile file) {
        if (file.hasAssumedCodePage) {
            notes.add("ids that are not UTF-8 are read as Windows-1252; withCharset names another");
        }
        if (file.options.unitsLine == 0) {
            notes.add("no UNITS option is given, so flows are read in GPM and lengths in feet");
        }
        if (!file.index.hasEnd()) {
            notes.add("there is no [END], so the file may have been cut short");
        }
    }

    private void addAt(int line, String sentence) {
        if (line > 0) {
            notes.add("line " + line + ": " + sentence);
        }
    }
}
