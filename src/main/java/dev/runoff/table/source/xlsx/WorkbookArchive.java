package dev.runoff.table.source.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.table.source.CountedStream;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The parts of a workbook's zip archive. A small archive can unpack to any size, so every byte is counted. */
final class WorkbookArchive {
    private static final int MEMORY_PER_BYTE = 4;

    private final Limits limits;
    private final MemoryBudget budget;
    private final XMLInputFactory factory = new InputFactoryImpl();

    /** It lives in memory, so there is nothing to close. */
    private final ZipFile zip;

    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    /** A part may be read several times, and counts once. */
    private final Map<String, Long> unpackedByPart = new HashMap<>();

    private long unpacked;
    private long mostHeld;

    /** A link from one part to another. Its kind is the last word of its type, which both dialects share. */
    record Relation(String id, String kind, String part) {}

    WorkbookArchive(HeldArchive held, Limits limits, MemoryBudget budget) throws IOException {
        this.limits = limits;
        this.budget = budget;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.zip = held.listParts();
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(key(entry.getName()), entry));
    }

    /** Runs a step of the parsing, which meets a damaged file with exceptions of every kind. */
    static <T extends @Nullable Object> T parsed(Callable<T> step) {
        try {
            return step.call();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (Exception damaged) {
            throw Refusal.invalid(
                    "",
                    "the file is a zip archive, but not an xlsx workbook that can be read; save it again as xlsx or CSV");
        }
    }

    /** Refuses the other spreadsheets that are zip archives, by their names. */
    void refuseOtherFormats() {
        String format = has("xl/workbook.bin") ? "xlsb" : has("content.xml") && has("mimetype") ? "ods" : null;
        if (format != null) {
            throw Refusal.invalid(
                    "", "the file is an " + format + " workbook, which is not read; save it as xlsx or CSV");
        }
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    XmlCursor open(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new IOException("a part is missing");
        }
        // The declared size refuses an honest archive at once, but it may be false.
        count(entry.getName(), entry.getSize());
        PartStream stream = new PartStream(entry);
        return new XmlCursor(factory.createXMLStreamReader(stream), () -> stream.held = 0);
    }

    /** The links from a part, or from the archive itself for "". */
    List<Relation> relations(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relation> relations = new ArrayList<>();
        if (has(list)) {
            XmlCursor xml = open(list);
            while (xml.nextElement()) {
                String type = xml.attribute("Type");
                Relation relation = new Relation(
                        xml.attribute("Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        resolved(folder, xml.attribute("Target")));
                budget.take(200L + 2L * (relation.id.length() + type.length() + relation.part.length()));
                relations.add(relation);
            }
        }
        return relations;
    }

    private static String resolved(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.addLast(step);
            }
        }
        return String.join("/", steps);
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    private void count(String part, long size) {
        long more = size - unpackedByPart.getOrDefault(part, 0L);
        if (more > limits.fileBytes() - unpacked) {
            throw Refusal.of(
                    ProblemCode.TOO_LARGE,
                    "",
                    "the workbook unpacks to more than " + limits.fileBytes()
                            + " bytes (runoff.limits.file-bytes): send the one sheet, as CSV");
        }
        if (more > 0) {
            unpacked += more;
            unpackedByPart.put(part, size);
        }
    }

    /** The parser holds one item of a part at a time, such as a row, so the longest item is charged. */
    private final class PartStream extends CountedStream {
        private final String name;
        private long read;
        private long held;

        PartStream(ZipArchiveEntry entry) throws IOException {
            super(zip.getInputStream(entry));
            this.name = entry.getName();
        }

        @Override
        protected void counted(int bytes) {
            read += bytes;
            count(name, read);
            held += bytes;
            if (held > mostHeld) {
                budget.take(MEMORY_PER_BYTE * (held - mostHeld));
                mostHeld = held;
            }
        }
    }
}
