package io.openapivalidation.spring;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.servlet.FilterOptions;
import io.openapivalidation.servlet.OpenApiValidationFilter;
import jakarta.servlet.Filter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.ApplicationContext;

/** The filter and the options that it was built from. It is no {@code Filter} itself, or Boot would register it too. */
final class Enforcement implements DisposableBean {
    private final Map<String, FilterOptions> options = new LinkedHashMap<>();
    private final OpenApiValidationFilter filter;

    Enforcement(Specs specs, Controllers controllers, Mount mount, ApplicationContext context) {
        specs.all().forEach(spec -> options.put(spec.name(), new FilterSetup(spec, controllers, context).build()));
        filter = OpenApiValidationFilter.before(
                new SpringMvc(controllers, mount, context), List.copyOf(options.values()));
    }

    FilterOptions optionsOf(Spec spec) {
        return requireNonNull(options.get(spec.name()));
    }

    Filter filter() {
        return filter;
    }

    @Override
    public void destroy() {
        filter.destroy();
    }
}
