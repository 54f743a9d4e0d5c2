package io.openapivalidation.test;

import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;

/** AssertJ assertions on a {@link ValidationReport}. Each throws {@link AssertionError} if it fails. Not thread-safe. */
public final class ValidationReportAssert extends AbstractAssert<ValidationReportAssert, ValidationReport> {

    private ValidationReportAssert(ValidationReport report) {
        super(report, ValidationReportAssert.class);
    }

    /** Starts assertions on a report. */
    public static ValidationReportAssert assertThat(ValidationReport report) {
        return new ValidationReportAssert(report).isNotNull();
    }

    /** Asserts that there is no violation. */
    public ValidationReportAssert isValid() {
        return require(actual.isValid(), "");
    }

    /** Asserts that no part of the message went unchecked. */
    public ValidationReportAssert isFullyChecked() {
        if (!actual.unchecked().isEmpty()) {
            failWithMessage("Expected the whole message to be checked, but parts were not: %s", actual.unchecked());
        }
        return this;
    }

    /** Asserts that there is a violation of this keyword at this location, such as {@code /request/body/name}. */
    public ValidationReportAssert hasViolation(String location, String keyword) {
        boolean found = actual.violations().stream()
                .anyMatch(violation -> violation.location().equals(location)
                        && violation.keyword().equals(keyword));
        return require(found, "Expected a violation of " + keyword + " at " + location + ".\n");
    }

    /** Asserts that the violations are at these locations, in any order, and nowhere else. */
    public ValidationReportAssert hasViolationsOnlyAt(String... locations) {
        Set<String> expected = new TreeSet<>(List.of(locations));
        Set<String> found =
                actual.violations().stream().map(Violation::location).collect(Collectors.toSet());
        return require(found.equals(expected), "Expected violations at " + expected + " and nowhere else.\n");
    }

    private ValidationReportAssert require(boolean condition, String expectation) {
        if (!condition) {
            String subject =
                    actual.operationId().map(id -> "The message for " + id).orElse("The message");
            failWithMessage(
                    "%s%s",
                    expectation,
                    actual.isValid()
                            ? subject + " is valid."
                            : Diff.of(subject, actual.violations(), location -> Optional.empty()));
        }
        return this;
    }
}
