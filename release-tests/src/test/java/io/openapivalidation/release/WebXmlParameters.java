package io.openapivalidation.release;

import io.openapivalidation.servlet.OpenApiValidationFilter;
import jakarta.servlet.ServletException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.mock.web.MockFilterConfig;

/** Finds the filter's init parameters by starting it. */
final class WebXmlParameters {
    private WebXmlParameters() {}

    /** A name with a key of the user's in it cannot be discovered, so those of the release are tried as well. */
    static List<String> facts(List<String> released) throws ServletException {
        return Stream.concat(askedFor().stream(), released.stream())
                .filter(WebXmlParameters::isKnown)
                .toList();
    }

    private static List<String> askedFor() throws ServletException {
        List<String> names = new ArrayList<>();
        new OpenApiValidationFilter().init(new MockFilterConfig() {
            @Override
            public String getInitParameter(String name) {
                names.add(name);
                return super.getInitParameter(name);
            }
        });
        return names;
    }

    /** A complaint about the value shows that the name is known. */
    static boolean isKnown(String name) {
        MockFilterConfig config = new MockFilterConfig();
        config.addInitParameter(name.replace("*", "key"), "x");
        try {
            new OpenApiValidationFilter().init(config);
            return true;
        } catch (ServletException e) {
            return !e.getMessage().contains("There is no init parameter");
        }
    }
}
