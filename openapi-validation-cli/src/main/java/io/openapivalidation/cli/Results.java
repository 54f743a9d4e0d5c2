package io.openapivalidation.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.io.Console;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** Prints what {@code validate} finds as it goes, and a summary at the end. */
final class Results {
    static final int LISTED = 20;

    private static final long PROGRESS_EVERY_NANOS = 200_000_000;

    enum Format {
        TEXT,
        JSONL
    }

    record Place(Path file, int entry) {
        @Override
        public String toString() {
            return SafeText.of(file.toString(), 300) + ", entry " + entry;
        }
    }

    private final Format format;
    private final int listed;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean onTerminal = isOnTerminal();
    private final Map<UncheckedReason, Integer> unchecked = new EnumMap<>(UncheckedReason.class);
    private long progressShown = System.nanoTime();
    private int progressWidth;
    private int valid;
    private int invalid;
    private int skipped;
    private int unreadable;
    private int outsideBasePath;

    Results(Format format, int listed, PrintWriter out, PrintWriter err) {
        this.format = format;
        this.listed = listed;
        this.out = out;
        this.err = err;
    }

    /** Some releases since Java 22 have a console even when output is redirected, and a new method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isOnTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    void checked(Place place, Request request, ValidationReport report, boolean underBasePath) {
        valid += report.isValid() ? 1 : 0;
        invalid += report.isValid() ? 0 : 1;
        outsideBasePath += underBasePath ? 0 : 1;
        report.unchecked().forEach(reason -> unchecked.merge(reason, 1, Integer::sum));
        if (format == Format.JSONL) {
            printJson(place, report.toJson());
        } else if (!report.isValid() && invalid <= listed) {
            print(
                    out,
                    place + ": " + SafeText.of(request.toString(), 200)
                            + report.operationId()
                                    .map(id -> " (" + SafeText.of(id, 200) + ")")
                                    .orElse(""));
            report.violations()
                    .forEach(violation ->
                            print(out, "  " + SafeText.of(violation.location(), 200) + ": " + violation.message()));
        }
        showProgress();
    }

    void skipped(Place place) {
        skipped++;
        printJson(
                place,
                ValidationReport.builder()
                        .unchecked(UncheckedReason.OUT_OF_SCOPE)
                        .build()
                        .toJson());
        showProgress();
    }

    void unreadable(Place place, String reason) {
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("valid", false).putNull("operationId");
        json.putArray("violations");
        printJson(place, json.put("error", reason).toString());
        unreadable(place + " cannot be read: " + reason + ".");
    }

    void unreadable(String message) {
        unreadable++;
        print(err, message);
    }

    /** Takes the number of the document's flaws, and returns the exit status. */
    int summarize(ContractReport report, int flaws) {
        PrintWriter target = format == Format.TEXT ? out : err;
        if (format == Format.TEXT && invalid > listed) {
            print(out, "... and " + (invalid - listed) + " more invalid entries, which --all lists.");
        }
        String causes = format == Format.TEXT ? report.toText(listed) : "";
        if (!causes.isEmpty()) {
            ("\n" + causes + "\n").lines().forEach(line -> print(out, line));
        }
        print(
                target,
                Wording.count((long) valid + invalid, "entry", "entries") + " checked: " + valid + " valid, " + invalid
                        + " invalid."
                        + (skipped > 0 ? " Skipped: " + skipped + "." : "")
                        + (unreadable > 0 ? " Some input could not be read." : ""));
        unchecked.forEach((reason, count) -> print(
                target,
                Wording.count(count, "entry", "entries") + " not checked whole: "
                        + reason.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "."));
        if (flaws > 0) {
            print(
                    target,
                    "The document has " + Wording.count(flaws, "error", "errors")
                            + "; whatever depends on one is not checked.");
        }
        if (outsideBasePath > 0) {
            print(
                    err,
                    "Outside the document's base path: " + outsideBasePath
                            + ". Use --host to skip other hosts, or --base-path if the API is served elsewhere.");
        }
        if (unreadable > 0) {
            return Main.WRONG_CALL;
        }
        return invalid > 0 || flaws > 0 ? Main.FINDINGS : Main.ALL_WELL;
    }

    private void printJson(Place place, String object) {
        if (format == Format.JSONL) {
            print(
                    out,
                    "{\"entry\":" + place.entry() + "," + object.substring(1, object.length() - 1) + ",\"file\":"
                            + TextNode.valueOf(place.file().toString()) + "}");
        }
    }

    private void print(PrintWriter target, String line) {
        if (progressWidth > 0) {
            err.append("\r").append(" ".repeat(progressWidth)).append("\r").flush();
            progressWidth = 0;
        }
        target.println(line);
    }

    private void showProgress() {
        if (onTerminal && System.nanoTime() - progressShown > PROGRESS_EVERY_NANOS) {
            String progress = (valid + invalid + skipped) + " entries read, " + invalid + " invalid";
            err.append("\r").append(progress).flush();
            progressWidth = progress.length();
            progressShown = System.nanoTime();
        }
    }
}
