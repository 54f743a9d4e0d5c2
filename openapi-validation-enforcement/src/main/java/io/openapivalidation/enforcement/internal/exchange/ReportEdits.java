package io.openapivalidation.enforcement.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The filter's own findings, and its edits of the validator's. */
final class ReportEdits {
    private ReportEdits() {}

    static boolean hasFindings(@Nullable ValidationReport report) {
        return report != null && !(report.isValid() && report.warnings().isEmpty());
    }

    static ValidationReport join(@Nullable ValidationReport earlier, ValidationReport later) {
        return earlier == null ? later : earlier.and(later);
    }

    /** Returns one violation that stands for no rule of the document, and so has no {@code specRef}. */
    static ValidationReport.Builder own(
            Operation operation, ErrorCode code, String location, String keyword, String message) {
        return ValidationReport.builder()
                .operationId(operation.id())
                .violation(new Violation(code, location, keyword, message, ""));
    }

    static ValidationReport tooLarge(Operation operation, ErrorCode code, String location, String message) {
        return own(operation, code, location, Violation.LIMIT, message)
                .unchecked(UncheckedReason.OVER_LIMIT)
                .build();
    }

    /** A message past a limit is unchecked, which is not drift. */
    static ValidationReport withoutLimits(ValidationReport report) {
        return report.unchecked().contains(UncheckedReason.OVER_LIMIT)
                ? keeping(report, violation -> !violation.keyword().equals(Violation.LIMIT))
                : report;
    }

    /** Returns the report without these violations. A report that has none of them is kept, with its status. */
    static ValidationReport dropping(ValidationReport report, Predicate<Violation> unwanted) {
        return report.isValid() || report.violations().stream().noneMatch(unwanted)
                ? report
                : keeping(report, unwanted.negate());
    }

    static ValidationReport keeping(ValidationReport report, Predicate<Violation> wanted) {
        return copy(report, wanted, UnaryOperator.identity());
    }

    /** The validator only knows that a body was not at hand; this says why. */
    static ValidationReport explaining(ValidationReport report, @Nullable UncheckedReason why) {
        if (why == null || !report.unchecked().contains(UncheckedReason.BODY_UNAVAILABLE)) {
            return report;
        }
        return copy(report, violation -> true, reason -> reason == UncheckedReason.BODY_UNAVAILABLE ? why : reason);
    }

    private static ValidationReport copy(
            ValidationReport report, Predicate<Violation> wanted, UnaryOperator<UncheckedReason> reasons) {
        ValidationReport.Builder copy =
                ValidationReport.builder().operationId(report.operationId().orElse(null));
        report.violations().stream().filter(wanted).forEach(copy::violation);
        report.warnings().stream().filter(wanted).forEach(copy::warning);
        report.unchecked().stream().map(reasons).forEach(copy::unchecked);
        Evidence.copy(report, copy);
        return copy.build();
    }
}
