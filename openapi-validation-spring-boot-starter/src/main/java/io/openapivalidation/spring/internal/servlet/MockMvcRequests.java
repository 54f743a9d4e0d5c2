package io.openapivalidation.spring.internal.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.Route;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.http.Request;
import io.openapivalidation.servlet.internal.request.Uploads;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;

/**
 * MockMvc sets parameters and files that are in no query string and no body. This puts them where a client would have sent
 * them, so that a test gets the verdict of production.
 */
final class MockMvcRequests {
    private static final boolean HAS_MOCKS = ClassUtils.isPresent(
            "org.springframework.mock.web.MockHttpServletRequest", MultipartRequest.class.getClassLoader());

    private MockMvcRequests() {}

    static boolean isMock(ServletRequest request) {
        return HAS_MOCKS && unwrap(request).getClass().getName().startsWith("org.springframework.mock.");
    }

    private static ServletRequest unwrap(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper ? unwrap(wrapper.getRequest()) : request;
    }

    /** Returns the query with every parameter that the request has from nowhere else. */
    static String query(HttpServletRequest request) {
        return FormText.join(
                requireNonNullElse(request.getQueryString(), ""), FormText.encode(looseParameters(request), UTF_8));
    }

    /** Returns the request with a body made of its parameters and files; null if its body is as it says. */
    static @Nullable Request withFields(HttpServletRequest request, Request head, Route route) {
        String type = request.getContentType();
        boolean multipart = Uploads.isMultipart(type);
        Map<String, List<String>> fields = looseParameters(request);
        fields.remove(SpringServlet.CSRF_TOKEN);
        boolean impliedForm = type == null
                && !fields.isEmpty()
                && route.operation()
                        .filter(operation -> operation.readsRequestBody(FormText.TYPE))
                        .isPresent();
        if (!FormText.isForm(type) && (request.getContentLengthLong() > 0 || !(multipart || impliedForm))) {
            return null;
        }
        Map<String, List<String>> inQuery = new LinkedHashMap<>(fields);
        inQuery.keySet().retainAll(route.parameters(head).query().keySet());
        fields.keySet().removeAll(inQuery.keySet());
        String query = FormText.join(requireNonNullElse(request.getQueryString(), ""), FormText.encode(inQuery, UTF_8));
        Request.Builder simulated = Request.builder(head.method(), head.path() + "?" + query);
        head.headers().forEach(simulated::header);
        if (multipart) {
            List<Part> parts = parts(request, fields);
            return simulated
                    .body(parts.isEmpty() ? Body.none() : new Body.Parts(parts))
                    .build();
        }
        String form = FormText.join(
                new String(contentOf(request), ISO_8859_1),
                FormText.encode(
                        fields,
                        FormText.charsetOf(head.headers().first("Content-Type").orElse(null))));
        return (impliedForm ? simulated.header("Content-Type", FormText.TYPE) : simulated)
                .body(form.getBytes(ISO_8859_1))
                .build();
    }

    /** Returns the parameters less the values of the query, of a form and of parts. */
    private static Map<String, List<String>> looseParameters(HttpServletRequest request) {
        Map<String, List<String>> loose = new LinkedHashMap<>();
        unwrap(request)
                .getParameterMap()
                .forEach((name, values) -> loose.put(
                        name,
                        Arrays.stream(values)
                                .map(value -> Objects.toString(value, ""))
                                .collect(Collectors.toCollection(ArrayList::new))));
        subtract(
                loose,
                FormText.decode(requireNonNullElse(request.getQueryString(), "").replace("+", "%2B"), UTF_8));
        if (FormText.isForm(request.getContentType())) {
            Charset charset = FormText.charsetOf(request.getContentType());
            subtract(loose, FormText.decode(new String(contentOf(request), charset), charset));
        }
        partsOf(request).forEach(part -> loose.remove(part.name()));
        return loose;
    }

    /** A value that the mock has decoded in another way than we have is still one that was sent. */
    private static void subtract(Map<String, List<String>> loose, Map<String, List<String>> sent) {
        sent.forEach((name, values) -> loose.computeIfPresent(name, (key, left) -> {
            for (String value : values) {
                if (!left.remove(value) && !left.isEmpty()) {
                    left.remove(0);
                }
            }
            return left.isEmpty() ? null : left;
        }));
    }

    /** The mock has one stream, which is the application's. */
    private static byte[] contentOf(HttpServletRequest request) {
        ServletRequest mock = unwrap(request);
        Method getter = ReflectionUtils.findMethod(mock.getClass(), "getContentAsByteArray");
        return getter != null && ReflectionUtils.invokeMethod(getter, mock) instanceof byte[] content
                ? content
                : new byte[0];
    }

    private static List<Part> parts(HttpServletRequest request, Map<String, List<String>> fields) {
        List<Part> parts = new ArrayList<>(partsOf(request));
        Set<String> named = parts.stream().map(Part::name).collect(Collectors.toSet());
        if (unwrap(request) instanceof MultipartRequest upload) {
            upload.getMultiFileMap().values().stream()
                    .flatMap(List::stream)
                    .filter(file -> !named.contains(file.getName()))
                    .map(MockMvcRequests::toPart)
                    .forEach(parts::add);
        }
        fields.forEach((name, values) -> values.forEach(value -> parts.add(FormText.toPart(name, value))));
        return parts;
    }

    private static Part toPart(MultipartFile file) {
        String type = file.getContentType();
        // A mock file with no name is a field, unless it has no type either.
        boolean field = !StringUtils.hasLength(file.getOriginalFilename());
        return new Part(
                file.getName(),
                field && type != null ? null : field ? file.getName() : file.getOriginalFilename(),
                type == null ? Map.of() : Map.of("Content-Type", type),
                file.getSize(),
                file::getInputStream);
    }

    private static List<Part> partsOf(HttpServletRequest request) {
        try {
            return ((HttpServletRequest) unwrap(request))
                    .getParts().stream().map(Uploads::convert).toList();
        } catch (IOException | ServletException e) {
            throw new IllegalStateException("The parts of a mock request cannot be read.", e);
        }
    }
}
