package io.openapivalidation.spring.internal.binding;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.RequestPart;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.SynthesizingMethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;

/** Reads from a controller method's signature, and from the methods that run before it, how it reads a request. */
public final class BindingReader {
    private static final ParameterNameDiscoverer NAMES = new DefaultParameterNameDiscoverer();
    private static final Set<String> WHOLE_REQUESTS = Set.of(
            "ServletRequest",
            "HttpServletRequest",
            "MultipartHttpServletRequest",
            "WebRequest",
            "NativeWebRequest",
            "ServerWebExchange",
            "ServerHttpRequest");

    private final ApplicationContext context;
    private final BindingDialect dialect;
    private final List<ControllerAdviceBean> advice;

    public BindingReader(ApplicationContext context, BindingDialect dialect) {
        this.context = context;
        this.dialect = dialect;
        this.advice = ControllerAdviceBean.findAnnotatedBeans(context);
    }

    public ControllerBinding read(HandlerMethod handler) {
        List<MethodParameter> parameters = new ArrayList<>(List.of(handler.getMethodParameters()));
        for (Owner owner : ownersFor(handler)) {
            owner.methodsWith(ModelAttribute.class).stream()
                    .filter(method -> !AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class))
                    .forEach(method -> IntStream.range(0, method.getParameterCount())
                            .forEach(i -> parameters.add(new SynthesizingMethodParameter(method, i))));
        }
        return CombinedBinding.of(parameters.stream()
                .map(parameter -> argument(parameter, handler))
                .filter(Objects::nonNull)
                .toList());
    }

    private @Nullable ControllerBinding argument(MethodParameter parameter, HandlerMethod handler) {
        BindingDialect.Resolver resolver = dialect.resolverOf(parameter);
        if (resolver == BindingDialect.Resolver.MODEL_ATTRIBUTE) {
            return modelAttribute(parameter, handler);
        }
        RequestParam param = parameter.getParameterAnnotation(RequestParam.class);
        if (resolver == BindingDialect.Resolver.REQUEST_PARAM) {
            return named(
                    parameter,
                    param == null ? "" : param.name(),
                    dialect.requestParamReadsForms()
                            ? List.of(RequestPart.QUERY, RequestPart.BODY)
                            : List.of(RequestPart.QUERY),
                    handler);
        }
        RequestHeader header = parameter.getParameterAnnotation(RequestHeader.class);
        if (header != null) {
            return named(parameter, header.name(), List.of(RequestPart.HEADERS), handler);
        }
        PathVariable variable = parameter.getParameterAnnotation(PathVariable.class);
        if (variable != null) {
            return named(parameter, variable.name(), List.of(RequestPart.PATH), handler);
        }
        CookieValue cookie = parameter.getParameterAnnotation(CookieValue.class);
        if (cookie != null) {
            return named(parameter, cookie.name(), List.of(RequestPart.COOKIES), handler);
        }
        return param != null
                        || WHOLE_REQUESTS.contains(parameter.getParameterType().getSimpleName())
                ? ControllerBinding.UNKNOWN
                : null;
    }

    private @Nullable ControllerBinding named(
            MethodParameter parameter, String given, List<RequestPart> sources, HandlerMethod handler) {
        MethodParameter own = parameter.clone();
        own.initParameterNameDiscovery(NAMES);
        String name = given.isEmpty()
                ? own.getParameterName()
                : context.getEnvironment().resolvePlaceholders(given);
        return name == null
                ? null
                : new NamedArgument(
                        sources,
                        name,
                        parameter.nestedIfOptional().getNestedParameterType(),
                        rules(name, null, handler));
    }

    private @Nullable ControllerBinding modelAttribute(MethodParameter parameter, HandlerMethod handler) {
        ModelAttribute annotation = parameter.getParameterAnnotation(ModelAttribute.class);
        if (annotation != null && !annotation.binding()) {
            return null;
        }
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        boolean wrapped = ReactiveAdapterRegistry.getSharedInstance().getAdapter(type.toClass()) != null;
        String name = annotation == null || annotation.name().isEmpty()
                ? ClassUtils.getShortNameAsProperty((wrapped ? type.getGeneric(0) : type).toClass())
                : annotation.name();
        return new ModelAttributeArgument(
                wrapped ? type.getGeneric(0) : type, rules(name, wrapped ? type.getGeneric(0) : type, handler));
    }

    /** The application's own code runs here, so this waits for a request, when Spring would run it too. */
    private Supplier<BinderRules> rules(String objectName, @Nullable ResolvableType targetType, HandlerMethod handler) {
        SingletonSupplier<BinderRules> rules = SingletonSupplier.of(() -> {
            WebDataBinder binder = dialect.newBinder(objectName);
            if (targetType != null) {
                binder.setTargetType(targetType);
            }
            ownersFor(handler)
                    .forEach(owner ->
                            owner.methodsWith(InitBinder.class).forEach(method -> initialize(binder, owner, method)));
            return new BinderRules(binder);
        });
        return rules::obtain;
    }

    private void initialize(WebDataBinder binder, Owner owner, Method method) {
        List<String> names =
                List.of(requireNonNull(AnnotatedElementUtils.findMergedAnnotation(method, InitBinder.class))
                        .value());
        if (names.isEmpty() || names.contains(binder.getObjectName())) {
            Object[] arguments = Stream.of(method.getParameterTypes())
                    .map(type -> type.isInstance(binder)
                            ? binder
                            : type == Locale.class ? Locale.getDefault() : dialect.currentRequestAs(type))
                    .toArray();
            try {
                ReflectionUtils.makeAccessible(method);
                ReflectionUtils.invokeMethod(method, owner.bean().get(), arguments);
            } catch (RuntimeException needsTheRealRequest) {
                LoggerFactory.getLogger(BindingReader.class)
                        .debug("What {} tells the binder is not known.", method, needsTheRealRequest);
            }
        }
    }

    /** Returns the advice that applies, and then the controller. */
    private List<Owner> ownersFor(HandlerMethod handler) {
        return Stream.concat(
                        advice.stream()
                                .filter(bean -> bean.getBeanType() != null
                                        && bean.isApplicableToBeanType(handler.getBeanType()))
                                .map(bean -> new Owner(requireNonNull(bean.getBeanType()), bean::resolveBean)),
                        Stream.of(new Owner(
                                handler.getBeanType(),
                                () -> handler.createWithResolvedBean().getBean())))
                .toList();
    }

    private record Owner(Class<?> type, Supplier<Object> bean) {
        Set<Method> methodsWith(Class<? extends Annotation> annotation) {
            ReflectionUtils.MethodFilter annotated = method -> AnnotatedElementUtils.hasAnnotation(method, annotation);
            return MethodIntrospector.selectMethods(type, annotated);
        }
    }
}
