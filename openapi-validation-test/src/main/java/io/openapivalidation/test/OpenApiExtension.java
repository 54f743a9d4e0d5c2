package io.openapivalidation.test;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * A JUnit extension that gives tests an {@link OpenApiContract} as a parameter and, when the whole run ends, writes its
 * report with the coverage of operations and responses, and a patch for any drift. Immutable and thread-safe.
 *
 * <pre>{@code
 * @RegisterExtension
 * static final OpenApiExtension OPENAPI = OpenApiExtension.of("classpath:openapi.yaml").minimumCoverage(1.0, 0.8);
 * }</pre>
 *
 * <p>Test classes that name the same location share one loaded document and one report. To run a few tests without
 * failing the minimum, set the system property {@code openapi.coverage.check} to {@code false}.
 */
public final class OpenApiExtension implements BeforeAllCallback, ParameterResolver {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(OpenApiExtension.class);

    private final OpenApiContract contract;
    private final @Nullable Path reportFile;
    private final double operations;
    private final double responses;

    private OpenApiExtension(OpenApiContract contract, @Nullable Path reportFile, double operations, double responses) {
        this.contract = contract;
        this.reportFile = reportFile;
        this.operations = operations;
        this.responses = responses;
    }

    /** Returns an extension for {@link OpenApiContract#of(String)}. */
    public static OpenApiExtension of(String location) {
        return of(OpenApiContract.of(location));
    }

    /** Returns an extension for this contract. */
    public static OpenApiExtension of(OpenApiContract contract) {
        return new OpenApiExtension(contract, null, 0, 0);
    }

    /**
     * Returns a copy that fails the run below these shares of operations called and of declared responses seen. By default
     * there is no minimum.
     *
     * @throws IllegalArgumentException if a share is not from 0 to 1
     */
    public OpenApiExtension minimumCoverage(double operations, double responses) {
        if (!(operations >= 0 && operations <= 1 && responses >= 0 && responses <= 1)) {
            throw new IllegalArgumentException("minimumCoverage takes shares from 0 to 1, such as 0.8");
        }
        return new OpenApiExtension(contract, reportFile, operations, responses);
    }

    /**
     * Returns a copy that writes to this path plus {@code .html}, {@code .json} and {@code .patch}. The default is in {@code
     * target/openapi-validation}, or in {@code build/} where there is no {@code pom.xml}, named after the document's title.
     */
    public OpenApiExtension reportTo(Path pathWithoutExtension) {
        return new OpenApiExtension(contract, requireNonNull(pathWithoutExtension), operations, responses);
    }

    /** Returns the contract. */
    public OpenApiContract contract() {
        return contract;
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is missing from JUnit 5.
    public void beforeAll(ExtensionContext context) {
        boolean check = context.getConfigurationParameter("openapi.coverage.check", Boolean::parseBoolean)
                .orElse(true);
        CoverageGate gate = context.getRoot()
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(contract, CoverageGate::new, CoverageGate.class);
        requireNonNull(gate).demand(reportFile, check ? operations : 0, check ? responses : 0);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == OpenApiContract.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return contract;
    }
}
