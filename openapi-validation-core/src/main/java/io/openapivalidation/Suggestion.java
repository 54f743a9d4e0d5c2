package io.openapivalidation;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.page.Advice;
import io.openapivalidation.internal.page.ContractPage;
import io.openapivalidation.internal.page.Figures;
import io.openapivalidation.internal.suggest.Decision;
import io.openapivalidation.internal.suggest.EditedFile;
import io.openapivalidation.internal.suggest.PatchPaths;
import io.openapivalidation.internal.suggest.Revision;
import io.openapivalidation.internal.suggest.SharedParts;
import io.openapivalidation.internal.tally.Cause;
import io.openapivalidation.internal.tally.SourceLine;
import io.openapivalidation.internal.tally.Tally;
import io.openapivalidation.internal.text.AtomicFile;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.report.ContractReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The edits that make a document allow some traffic, and what was left as it is. Immutable and thread-safe.
 *
 * <p>The methods that give or write the document's text read its files again. They throw {@link IllegalStateException} if one is gone
 * or has changed, or is laid out so that it cannot be edited in place.
 */
public final class Suggestion {

    /**
     * One edit, or one fault that is left.
     *
     * @param summary one sentence on the edit, or on the fault
     * @param remark what to weigh before taking the edit, which may be empty; or why the fault is left
     * @param file the file's name, from the folder of the document
     * @param line the line in the file as it was; 0 if the document has no text
     * @param exchanges how many exchanges showed the fault
     * @param checked how many exchanges of the same operations were checked
     */
    public record Entry(String summary, String remark, String file, int line, long exchanges, long checked) {

        /** Returns the place, the summary, and the count and share of exchanges, then the remark on a line of its own. */
        @Override
        public String toString() {
            return headline() + (remark.isEmpty() ? "" : "\n    " + remark);
        }

        private String headline() {
            return SafeText.of(new SourceLine(file, line).toString(), 300) + ": " + summary + " ("
                    + Figures.number(exchanges) + " of " + Figures.counted(checked, "exchange") + ", "
                    + Figures.percent(exchanges, checked) + ")";
        }
    }

    private final DocumentFiles document;
    private final Revision revision;
    private final Tally reported;
    private final boolean generated;
    private final List<Entry> edits;
    private final List<Entry> declined;
    private final List<EditedFile> files;

    Suggestion(Contract contract, Revision revision, Tally reported, boolean generated) {
        this.document = contract.document().schemas().files();
        this.revision = revision;
        this.reported = reported;
        this.generated = generated;
        Lazy<SharedParts> shared = new Lazy<>(() -> new SharedParts(contract));
        this.edits = revision.edits().stream()
                .map(edit -> entry(edit, shared.get().caution(placeOf(edit))))
                .toList();
        this.declined =
                revision.declined().stream().map(fault -> entry(fault, "")).toList();
        this.files = document.loaded().stream()
                .filter(file -> revision.trees().containsKey(file.uri()))
                .map(file ->
                        new EditedFile(file, requireNonNull(revision.trees().get(file.uri())), document.loader()))
                .toList();
    }

    private Node placeOf(Decision decision) {
        return document.find(decision.specRef()).orElse(document.root());
    }

    private Entry entry(Decision decision, String sharing) {
        Node place = placeOf(decision);
        return new Entry(
                SafeText.of(decision.summary(), 1000),
                (sharing + " " + decision.remark()).strip(),
                place.file().name(),
                place.line(),
                decision.exchanges(),
                decision.checked());
    }

    /** Returns the edits, the one with the most exchanges first. */
    public List<Entry> edits() {
        return edits;
    }

    /** Returns the faults that no edit cures, each with the reason. Drift comes before bad clients. */
    public List<Entry> declined() {
        return declined;
    }

    /**
     * Returns a unified diff for {@code git apply}; empty if there are no edits. Its paths start at the working folder, and
     * a file from the class path is named as in {@code src/main/resources}.
     */
    public String toDiff() {
        List<SourceFile> changed = files.stream().map(EditedFile::source).toList();
        List<SourceFile> named = Stream.concat(Stream.of(document.root().file()), changed.stream())
                .toList();
        return files.stream()
                .map(file -> file.diff(PatchPaths.of(file.source(), named, Path.of(""))))
                .collect(Collectors.joining());
    }

    /** Returns an OpenAPI Overlay in YAML, one document for each file that changes; empty if there are no edits. */
    public String toOverlay() {
        return files.stream().map(EditedFile::overlay).collect(Collectors.joining("---\n"));
    }

    /** Returns the new text of each file that changes, by its name. */
    public Map<String, String> editedFiles() {
        return files.stream()
                .collect(Collectors.toUnmodifiableMap(file -> file.source().name(), EditedFile::text));
    }

    /**
     * Makes the edits in the document's files. All are written aside before any is replaced, each in one step.
     *
     * @throws IOException if one cannot be written, or is not a file on disk
     */
    public void write() throws IOException {
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        for (EditedFile file : files) {
            contents.put(
                    file.path().orElseThrow(() -> new IOException(file.source().name() + " is not a file on disk")),
                    file.bytes());
        }
        AtomicFile.writeAll(contents);
    }

    /** Returns lines of text that explain each edit, and each fault that is left. */
    public String toText() {
        StringBuilder text = new StringBuilder(
                edits.isEmpty() ? "No edits to suggest.\n" : Figures.counted(edits.size(), "edit") + ":\n");
        edits.forEach(edit -> text.append("  ").append(edit).append('\n'));
        text.append(declined.isEmpty() ? "" : "Not edited:\n");
        declined.stream()
                .collect(Collectors.groupingBy(Entry::remark, LinkedHashMap::new, Collectors.toList()))
                .forEach((reason, faults) -> {
                    text.append("  ").append(reason).append('\n');
                    faults.forEach(fault ->
                            text.append("    ").append(fault.headline()).append('\n'));
                });
        if (!edits.isEmpty() && revision.driftedBefore() > 0) {
            long cured = Math.max(0, revision.driftedBefore() - revision.driftedAfter());
            text.append("The edits cure " + Figures.number(cured) + " of "
                    + Figures.counted(revision.driftedBefore(), "drifted exchange") + " ("
                    + Figures.percent(cured, revision.driftedBefore()) + ").\n");
        }
        return text.toString();
    }

    /**
     * Returns the {@linkplain ContractReport#toHtml page} of the reports that were added, with each cause's edits, and the patch
     * or the reason why there is none.
     *
     * @param minExchanges as for {@link ContractReport#readyToEnforce}
     * @param patchLink the URL of the patch, from the page; empty for no link
     */
    public String toHtml(int minExchanges, String patchLink) {
        Map<Cause.Key, List<String>> notes = new HashMap<>();
        note(revision.edits(), edits, entry -> entry.summary() + " " + entry.remark(), notes);
        note(revision.declined(), declined, entry -> "No edit is suggested. " + entry.remark(), notes);
        Advice advice;
        try {
            advice = new Advice(notes, toDiff(), patchLink, "", generated);
        } catch (IllegalStateException e) {
            advice = new Advice(notes, "", "", String.valueOf(e.getMessage()), generated);
        }
        return ContractPage.render(reported, minExchanges, advice);
    }

    private static void note(
            List<Decision> decisions,
            List<Entry> entries,
            Function<Entry, String> wording,
            Map<Cause.Key, List<String>> notes) {
        for (int i = 0; i < decisions.size(); i++) {
            String note = wording.apply(entries.get(i)).strip();
            decisions
                    .get(i)
                    .causes()
                    .forEach(cause -> notes.computeIfAbsent(cause, key -> new ArrayList<>())
                            .add(note));
        }
    }
}
