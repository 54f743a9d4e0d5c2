package io.openapivalidation.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.report.Violation;
import io.openapivalidation.servlet.AlteredRequest;
import io.openapivalidation.servlet.BeforeHandler;
import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.ValidationFailure;
import io.openapivalidation.spi.SecurityHandler;
import java.security.MessageDigest;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The three kinds of handler. The starter picks each up as a bean; none is required. */
@Configuration(proxyBeanMethods = false)
final class ValidationHandlers {

    /** Judges the security scheme that it is named after. */
    @Bean
    SecurityHandler staffKey(@Value("${bookshop.staff-key}") String key) {
        return (credential, scopes, request) -> MessageDigest.isEqual(credential.getBytes(UTF_8), key.getBytes(UTF_8))
                ? SecurityHandler.Decision.ALLOW
                : SecurityHandler.Decision.UNAUTHORIZED;
    }

    /** A client that asks for too many books gets a full page, not a refusal. */
    @Bean
    BeforeHandler capLimit() {
        return (request, report) -> report.violations().stream().allMatch(ValidationHandlers::isLimitTooHigh)
                ? Optional.of(
                        AlteredRequest.of(request).parameter("limit", "50").build())
                : Optional.empty();
    }

    private static boolean isLimitTooHigh(Violation violation) {
        return violation.location().equals("/request/query/limit")
                && violation.keyword().equals("maximum");
    }

    /** A client that asks for plain text gets one line for each fault of its request. Others get problem details. */
    @Bean
    ErrorHandler plainTextErrors() {
        return (failure, request, response) -> {
            if (failure.direction() != ValidationFailure.Direction.REQUEST
                    || !"text/plain".equals(request.getHeader("Accept"))) {
                return false;
            }
            response.setContentType("text/plain;charset=UTF-8");
            for (Violation violation : failure.report().violations()) {
                response.getWriter().print(violation.message() + "\n");
            }
            return true;
        };
    }
}
