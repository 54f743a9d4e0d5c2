package io.openapivalidation;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.document.Issue;
import io.openapivalidation.document.OpenApiDocument;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.context.Options;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.routing.BasePaths;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.routing.Router;
import io.openapivalidation.internal.schema.format.Formats;
import io.openapivalidation.internal.schema.model.SchemaOptions;
import io.openapivalidation.internal.tally.SourceLine;
import io.openapivalidation.internal.tally.Tally;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.spi.BodyDecoder;
import io.openapivalidation.spi.Format;
import io.openapivalidation.spi.SecurityHandler;
import io.swagger.v3.oas.models.OpenAPI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks requests and responses against one OpenAPI document, of version 2.0 to 3.2. Immutable and thread-safe: build
 * one at start-up and share it.
 *
 * <pre>{@code
 * OpenApiValidator validator = OpenApiValidator.builder().document(Path.of("openapi.yaml")).build();
 * ValidationReport report = validator.validateRequest(Request.builder("GET", "/v1/pets?limit=10").build());
 * }</pre>
 *
 * <p>An invalid message gives a report, never an exception. A check throws only what a security handler, a format, a
 * decoder or a part's stream throws.
 */
public final class OpenApiValidator {
    private final OpenApiDocument document;
    private final Contract contract;
    private final List<Issue> warnings;
    private final Map<Endpoint, Operation> operations = new LinkedHashMap<>();
    private final Map<String, Operation> byId = new HashMap<>();
    private final Map<String, Operation> byTemplate = new HashMap<>();
    private final Map<String, Callback> callbacksById = new HashMap<>();
    private final List<Operation> webhooks;
    private final Compiler compiler;

    /** Compiles a document with this validator's options for schemas. */
    private interface Compiler {
        Contract compile(OpenApiDocument document, Options options);
    }

    private OpenApiValidator(OpenApiDocument document, Contract contract, List<Issue> warnings, Compiler compiler) {
        this.compiler = compiler;
        this.document = document;
        this.contract = contract;
        this.warnings = warnings;
        this.webhooks = contract.webhooks().stream()
                .map(endpoint -> new Operation(contract, endpoint))
                .toList();
        for (Endpoint endpoint : contract.endpoints()) {
            Operation operation = new Operation(contract, endpoint);
            operations.put(endpoint, operation);
            byId.putIfAbsent(operation.id(), operation);
            byTemplate.putIfAbsent(endpoint.method() + " " + PathTemplate.shapeOf(endpoint.path()), operation);
            byTemplate.put(endpoint.method() + " " + endpoint.path(), operation);
        }
        webhooks.forEach(webhook -> byId.putIfAbsent(webhook.id(), webhook));
        Stream.concat(operations.values().stream(), webhooks.stream()).forEach(this::addCallbacksOf);
    }

    private void addCallbacksOf(Operation parent) {
        for (List<Endpoint> endpoints : parent.endpoint().callbacks().values()) {
            for (Endpoint endpoint : endpoints) {
                Callback callback = new Callback(parent, List.of(endpoint));
                Operation operation = callback.operations().get(0);
                if (callbacksById.putIfAbsent(operation.id(), callback) == null) {
                    byId.putIfAbsent(operation.id(), operation);
                    addCallbacksOf(operation);
                }
            }
        }
    }

    /** Starts a validator. Only the document is required. */
    public static Builder builder() {
        return new Builder();
    }

    /** Finds a request's operation and checks the whole request. */
    public ValidationReport validateRequest(Request request) {
        return route(request).validateRequest(request);
    }

    /** Finds a request's operation and checks only these parts. */
    public ValidationReport validateRequest(Request request, Set<RequestPart> parts) {
        return route(request).validateRequest(request, parts);
    }

    /** Checks a response. The request only finds the operation; if it has none, that is what is reported. */
    public ValidationReport validateResponse(Request request, Response response) {
        return route(request).validateResponse(response);
    }

    /** Finds a request's operation from its method and URL. The request needs no body yet. */
    public Route route(Request request) {
        List<Router.Match<Endpoint>> matches = contract.router().find(request.method(), request.path());
        if (matches.isEmpty()) {
            return Route.nowhere(contract, request, findings -> contract.refuseRoute(request, findings));
        }
        if (matches.size() == 1) {
            return route(matches.get(0), request);
        }
        return RouteChoice.among(
                matches.stream().map(match -> route(match, request)).toList(), request);
    }

    private Route route(Router.Match<Endpoint> match, Request request) {
        return Route.to(requireNonNull(operations.get(match.target())), request, match.pathValues());
    }

    /** Returns the operation of a path, a webhook or a callback with this {@linkplain Operation#id() id}. */
    public Optional<Operation> operation(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Returns the operation that a request with this method and URL goes to. */
    public Optional<Operation> operation(String method, String url) {
        return route(Request.builder(method, url).build()).operation();
    }

    /**
     * Returns the operation with this method and path template, whatever its variables are called.
     *
     * @param template without a base path, such as {@code /pets/{id}} or {@code /pets/{id:\d+}}
     */
    public Optional<Operation> operationByTemplate(String method, String template) {
        return Optional.ofNullable(byTemplate.get(method + " " + template))
                .or(() -> Optional.ofNullable(byTemplate.get(method + " " + PathTemplate.shapeOf(template))));
    }

    /** Returns the first operation of the webhook with this name; most have only one. */
    public Optional<Operation> webhook(String name) {
        return webhooks.stream().filter(webhook -> webhook.path().equals(name)).findFirst();
    }

    /** Returns the operation with this method of the webhook with this name. */
    public Optional<Operation> webhook(String name, String method) {
        return webhooks.stream()
                .filter(webhook ->
                        webhook.path().equals(name) && webhook.method().equals(method))
                .findFirst();
    }

    /**
     * Returns the callback whose operation has this {@code operationId}, with that operation alone. If several operations share
     * the callback, its URL is worked out for the first; {@link Operation#callback} finds it for another.
     */
    public Optional<Callback> callback(String operationId) {
        return Optional.ofNullable(callbacksById.get(operationId));
    }

    /** Returns the operations under {@code paths}, in the document's order. */
    public List<Operation> operations() {
        return List.copyOf(operations.values());
    }

    /**
     * Returns a validator for one of the document's named schemas, with this validator's options. {@code readOnly} and
     * {@code writeOnly} have no effect in it.
     *
     * @throws IllegalArgumentException if there is no schema of this name
     * @throws InvalidDocumentException if the schema has a flaw that was only a warning because no operation uses it, unless flaws are tolerated
     */
    public SchemaValidator schema(String name) {
        DocumentContext context = contract.document();
        Node node = context.components().get(name);
        if (!node.exists()) {
            List<String> names =
                    context.components().members().stream().map(Node::name).toList();
            throw new IllegalArgumentException(
                    "The document has no schema named " + SafeText.name(name) + Wording.advice(name, names));
        }
        List<Flaw> flaws = context.schemas().inspectAfresh(node);
        if (!options().tolerateFlaws()) {
            Issues.throwIfAny(flaws);
        }
        return new SchemaValidator(context.schemas(), node, List.of());
    }

    /** Returns an empty report that knows this document's operations and responses, ready to record exchanges. */
    public ContractReport newContractReport() {
        ContractReport.Builder report =
                ContractReport.builder(contract.document().root().get("info").text("title", ""));
        Stream.concat(operations.values().stream(), webhooks.stream())
                .forEach(operation -> report.operation(
                        operation.id(),
                        operation.method(),
                        operation.path(),
                        operation.basePaths(),
                        operation.declaredResponses()));
        ContractReport empty = report.build();
        DocumentFiles files = DocumentFiles.of(document);
        Tally.of(empty)
                .findLinesIn(specRef -> files.find(specRef)
                        .map(node -> new SourceLine(node.file().name(), node.line())));
        return empty;
    }

    /** Starts a search for the edits that would make this document allow some traffic. */
    public Suggester suggester() {
        return new Suggester(this);
    }

    /** Returns a validator for suggestions, with these texts in place of the document's files, by their URIs. */
    OpenApiValidator edited(Map<String, String> texts, boolean findUndeclaredProperties) {
        OpenApiDocument edited = texts.isEmpty() ? document : Loader.reread(document, texts);
        return new OpenApiValidator(
                edited,
                compiler.compile(edited, options().forSuggestions(findUndeclaredProperties)),
                List.of(),
                compiler);
    }

    Contract contract() {
        return contract;
    }

    /** Returns the base paths, such as {@code /v1}. The root is the empty string; {@code {name}} stands for any segment. */
    public List<String> basePaths() {
        return contract.basePaths();
    }

    /** Returns the document. */
    public OpenApiDocument document() {
        return document;
    }

    /** Returns the flaws of the document that did not stop start-up. They have been logged once. */
    public List<Issue> warnings() {
        return warnings;
    }

    /**
     * Returns those of the {@linkplain #warnings() warnings} that would have stopped start-up without {@link
     * Builder#tolerateFlaws}. {@link Operation#flaws()} tells which operations they touch.
     */
    public List<Issue> flaws() {
        return Issues.of(Issue.Severity.WARNING, contract.document().flaws());
    }

    /** Returns the size in bytes past which a request body that has to be read is refused. */
    public int maxRequestBodySize() {
        return options().limits().maxRequestBodySize();
    }

    /** Returns the size in bytes past which a response body that has to be read is refused. */
    public int maxResponseBodySize() {
        return options().limits().maxResponseBodySize();
    }

    /** Returns how many parameters, form fields or parts a message may have. */
    public int maxParameters() {
        return options().limits().maxParameters();
    }

    /** Returns whether the first failing part ends a check. */
    public boolean failsFast() {
        return options().failFast();
    }

    /** Returns whether any security handler is registered. */
    public boolean hasSecurityHandlers() {
        return !options().securityHandlers().isEmpty();
    }

    private Options options() {
        return contract.document().options();
    }

    /** Returns whether a {@link BodyDecoder} was added, so that checking a body may call the application's code. */
    public boolean hasDecoders() {
        return !options().decoders().isEmpty();
    }

    /** Builds an {@link OpenApiValidator}. Not thread-safe. A wrong argument throws {@link IllegalArgumentException} at once. */
    public static final class Builder {
        private final DocumentReader.Builder reader = DocumentReader.builder().loose(true);
        private final Map<String, List<String>> methodMap = new LinkedHashMap<>(Map.of("HEAD", List.of("GET")));
        private final Set<String> alwaysAllowedParameters = new HashSet<>();
        private final List<Format> formats = new ArrayList<>();
        private final List<BodyDecoder> decoders = new ArrayList<>();
        private final Map<String, SecurityHandler> securityHandlers = new HashMap<>();
        private final Set<String> presenceOnly = new HashSet<>();
        private final List<Rule> rules = new ArrayList<>();
        private final Map<String, Set<String>> multiSegmentVariables = new HashMap<>();
        private @Nullable Function<Loader, OpenApiDocument> source;
        private @Nullable List<String> basePaths;
        private String defaultContentType = "application/octet-stream";
        private UnknownFormat unknownFormat = UnknownFormat.WARN;
        private boolean tolerateFlaws;
        private boolean ignoreTrailingSlash;
        private boolean additionalParameters;
        private boolean coerceJsonBodies;
        private boolean strictNullable;
        private boolean selectByDiscriminator = true;
        private boolean enforceReadWriteOnly = true;
        private boolean assertFormats = true;
        private boolean extraFormats;
        private boolean validateResponseHeaders = true;
        private boolean failFast;
        private boolean fastPath = true;
        private double undeclaredPropertiesRate;
        private int maxRequestBodySize = Limits.DEFAULTS.maxRequestBodySize();
        private int maxResponseBodySize = Limits.DEFAULTS.maxResponseBodySize();
        private int maxDepth = Limits.DEFAULTS.maxDepth();
        private int maxNumberDigits = Limits.DEFAULTS.maxNumberDigits();
        private int maxParameters = Limits.DEFAULTS.maxParameters();
        private int maxViolations = Limits.DEFAULTS.maxViolations();

        private Builder() {}

        /** Reads the document, in JSON or YAML, from a file. */
        public Builder document(Path file) {
            requireNonNull(file, "file");
            source = loader -> loader.read(reader.build().read(file));
            return this;
        }

        /** Reads the document from a file's path or a URI, such as {@code classpath:openapi.yaml}. For text, use {@link #documentText}. */
        public Builder document(String location) {
            requireNonNull(location, "location");
            source = loader -> loader.read(reader.build().read(location));
            return this;
        }

        /** Reads the document from JSON or YAML text. A reference to another file needs a {@link #reference}. */
        public Builder documentText(String text) {
            requireNonNull(text, "text");
            source = loader -> loader.read(reader.build().readText(text));
            return this;
        }

        /** Uses a document that is already read. {@link #reference} and {@link #allowedHosts} add to what its own reader had. */
        public Builder document(OpenApiDocument document) {
            requireNonNull(document, "document");
            source = loader -> loader.take(reader.build().adopt(document));
            return this;
        }

        /** Uses a swagger model, as it is now. */
        public Builder document(OpenAPI model) {
            return document(OpenApiDocument.of(model));
        }

        /** Supplies the JSON or YAML text that references to this URI lead to. */
        public Builder reference(String uri, String text) {
            reader.reference(uri, text);
            return this;
        }

        /** Lets documents be fetched from these hosts. By default nothing is fetched from the network. */
        public Builder allowedHosts(String... hosts) {
            reader.allowedHosts(hosts);
            return this;
        }

        /**
         * Makes a local flaw of the document a warning: a dangling reference, a stale discriminator mapping, a bad pattern or
         * an undefined security scheme. The rest is checked, and what a flaw hides is reported as {@link
         * io.openapivalidation.report.UncheckedReason#DOCUMENT_FLAW}. By default such a flaw stops {@link #build()} if an
         * operation uses it.
         */
        public Builder tolerateFlaws(boolean tolerate) {
            tolerateFlaws = tolerate;
            return this;
        }

        /**
         * Reads these variables of an operation's path as if the document had written {@code {*name}}: each takes any number
         * of segments. By default a variable takes one, unless the document marks it.
         *
         * @param operationId as {@link Operation#id()} gives it
         */
        public Builder multiSegmentVariables(String operationId, String... names) {
            multiSegmentVariables.merge(
                    requireNonNull(operationId, "operationId"),
                    Set.copyOf(List.of(names)),
                    (known, more) ->
                            Stream.concat(known.stream(), more.stream()).collect(Collectors.toUnmodifiableSet()));
            return this;
        }

        /** Serves every operation under these base paths. By default they are the paths of the document's servers. */
        public Builder basePath(String... paths) {
            check(paths.length > 0, "basePath needs at least one path; use \"/\" for the root");
            basePaths =
                    Arrays.stream(paths).map(BasePaths::normalize).distinct().toList();
            return this;
        }

        /** Lets {@code /pets/} match {@code /pets}, and the other way round. By default they are two paths. */
        public Builder ignoreTrailingSlash(boolean ignore) {
            ignoreTrailingSlash = ignore;
            return this;
        }

        /**
         * Checks a method that a path lacks as the first of the fallbacks that the request satisfies. By default {@code
         * HEAD} falls back to {@code GET}; give it no fallbacks to end that.
         */
        public Builder methodMap(String method, String... fallbacks) {
            methodMap.put(
                    method.toUpperCase(Locale.ROOT),
                    Arrays.stream(fallbacks)
                            .map(other -> other.toUpperCase(Locale.ROOT))
                            .toList());
            return this;
        }

        /** Lets undeclared query parameters pass. By default each is a violation. */
        public Builder additionalParameters(boolean allowed) {
            additionalParameters = allowed;
            return this;
        }

        /** Lets these query parameters pass on every operation, declared or not. By default there are none. */
        public Builder alwaysAllowedParameters(String... names) {
            alwaysAllowedParameters.addAll(List.of(names));
            return this;
        }

        /** Sets the type of a body without {@code Content-Type}. The default is {@code application/octet-stream}. */
        public Builder defaultContentType(String mediaType) {
            MediaType parsed = MediaType.parse(mediaType);
            check(
                    parsed != null && !parsed.isRange(),
                    "defaultContentType must be a media type, such as application/json");
            defaultContentType = mediaType;
            return this;
        }

        /** Lets {@code "5"} in a JSON request body pass as a number, as it does in a query. Off by default. */
        public Builder coerceJsonBodies(boolean coerce) {
            coerceJsonBodies = coerce;
            return this;
        }

        /**
         * Makes {@code nullable} only add null to the {@code type} beside it. By default it admits null wherever it stands,
         * also beside {@code $ref}, {@code allOf} or {@code enum}.
         */
        public Builder strictNullable(boolean strict) {
            strictNullable = strict;
            return this;
        }

        /** Lets a discriminator select the one branch to check, which is the default. If false, it is ignored. */
        public Builder selectByDiscriminator(boolean select) {
            selectByDiscriminator = select;
            return this;
        }

        /**
         * Makes a {@code readOnly} property in a request, and a {@code writeOnly} one in a response, a violation, which is
         * the default. Either way it is not required there.
         */
        public Builder enforceReadWriteOnly(boolean enforce) {
            enforceReadWriteOnly = enforce;
            return this;
        }

        /** Checks formats, which is the default. If false, {@code format} is only a comment. */
        public Builder assertFormats(boolean check) {
            assertFormats = check;
            return this;
        }

        /** Also checks the formats that no specification defines, such as {@code iban}. Off by default. */
        public Builder extraFormats(boolean check) {
            extraFormats = check;
            return this;
        }

        /** Sets what an unknown format does. The default is {@link UnknownFormat#WARN}. */
        public Builder unknownFormat(UnknownFormat policy) {
            unknownFormat = requireNonNull(policy, "policy");
            return this;
        }

        /** Adds a format, which wins over a built-in one of the same name. */
        public Builder format(Format format) {
            formats.add(requireNonNull(format, "format"));
            return this;
        }

        /** Adds a decoder for further media types. Of several that support a type, the first wins. */
        public Builder decoder(BodyDecoder decoder) {
            decoders.add(requireNonNull(decoder, "decoder"));
            return this;
        }

        /**
         * Lets a handler judge the credentials of the security scheme of this name. By default they need only be present.
         * With any handler, each scheme in use needs one, or must be {@linkplain #presenceOnly presence-only}.
         */
        public Builder securityHandler(String scheme, SecurityHandler handler) {
            securityHandlers.put(requireNonNull(scheme, "scheme"), requireNonNull(handler, "handler"));
            return this;
        }

        /** Names the security schemes that go without a handler on purpose. */
        public Builder presenceOnly(String... schemes) {
            presenceOnly.addAll(List.of(schemes));
            return this;
        }

        /** Adds a rule. Of several that match a violation, the last wins. */
        public Builder rule(Rule rule) {
            rules.add(requireNonNull(rule, "rule"));
            return this;
        }

        /** Checks the declared headers of responses, which is the default. */
        public Builder validateResponseHeaders(boolean check) {
            validateResponseHeaders = check;
            return this;
        }

        /** Ends a check at the first failing part, so that the body is not read. By default all parts are reported. */
        public Builder failFast(boolean stop) {
            failFast = stop;
            return this;
        }

        /**
         * Searches this share of JSON bodies, from 0 to 1, for properties that an open schema does not name. They are no
         * violations, but a {@link ContractReport} lists them. The default is 0, since such a body is read twice.
         */
        public Builder undeclaredPropertiesSampleRate(double rate) {
            check(rate >= 0 && rate <= 1, "undeclaredPropertiesSampleRate must be from 0 to 1, but is " + rate);
            undeclaredPropertiesRate = rate;
            return this;
        }

        /** Accepts valid JSON straight from its bytes, which is the default. It changes the speed and no verdict. */
        public Builder fastPath(boolean enabled) {
            fastPath = enabled;
            return this;
        }

        /** Limits the bytes of a request body that has to be read, before and after inflating. The default is 10 MB. */
        public Builder maxRequestBodySize(int bytes) {
            maxRequestBodySize = positive(bytes, "maxRequestBodySize");
            return this;
        }

        /** Limits the bytes of a response body that has to be read, before and after inflating. The default is 10 MB. */
        public Builder maxResponseBodySize(int bytes) {
            maxResponseBodySize = positive(bytes, "maxResponseBodySize");
            return this;
        }

        /** Limits the nesting of arrays and objects. The default is 200. */
        public Builder maxDepth(int levels) {
            maxDepth = positive(levels, "maxDepth");
            return this;
        }

        /** Limits the digits of a number, as written without an exponent. The default is 1,000. */
        public Builder maxNumberDigits(int digits) {
            maxNumberDigits = positive(digits, "maxNumberDigits");
            return this;
        }

        /** Limits the parameters, form fields or parts of a message. The default is 10,000. */
        public Builder maxParameters(int count) {
            maxParameters = positive(count, "maxParameters");
            return this;
        }

        /** Limits the violations in a report. The default is 100. */
        public Builder maxViolations(int count) {
            maxViolations = positive(count, "maxViolations");
            return this;
        }

        /** Limits the bytes of each file of the document. The default is 64 MB. */
        public Builder maxDocumentSize(int bytes) {
            reader.maxDocumentSize(bytes);
            return this;
        }

        /**
         * Reads and compiles the document, and logs its warnings.
         *
         * @throws InvalidDocumentException if it cannot be read, or has a flaw that makes checking impossible
         * @throws MissingSecurityHandlerException if a security scheme lacks its handler
         * @throws IllegalStateException if no document is set, a multi-segment variable is unknown, a rule names an
         *     unknown operation, or the class path has another line of networknt's validator than 2
         */
        public OpenApiValidator build() {
            if (source == null) {
                throw new IllegalStateException("No document is set: call document(...) before build().");
            }
            Loader loader = new Loader();
            OpenApiDocument document = source.apply(loader);
            SchemaOptions schemaOptions = new SchemaOptions(
                    new Formats(List.copyOf(formats), extraFormats),
                    assertFormats,
                    strictNullable,
                    selectByDiscriminator,
                    enforceReadWriteOnly,
                    tolerateFlaws);
            Contract contract = loader.compile(document, options(), schemaOptions, fastPath, unknownFormat);
            Loader.checkSecurityHandlers(contract);
            Loader.checkMultiSegmentVariables(contract);
            Loader.checkRules(rules, contract.ids());
            boolean fast = fastPath;
            Compiler quiet =
                    (edited, options) -> new Loader().compile(edited, options, schemaOptions, fast, UnknownFormat.WARN);
            return new OpenApiValidator(document, contract, loader.logWarnings(), quiet);
        }

        private Options options() {
            List<Rule> fixedRules = List.copyOf(rules);
            return new Options(
                    basePaths,
                    ignoreTrailingSlash,
                    new LinkedHashMap<>(methodMap),
                    additionalParameters,
                    Set.copyOf(alwaysAllowedParameters),
                    defaultContentType,
                    coerceJsonBodies,
                    List.copyOf(decoders),
                    validateResponseHeaders,
                    failFast,
                    Map.copyOf(securityHandlers),
                    Set.copyOf(presenceOnly),
                    tolerateFlaws,
                    undeclaredPropertiesRate,
                    Map.copyOf(multiSegmentVariables),
                    fixedRules.isEmpty() ? null : (id, violation) -> Rule.apply(fixedRules, id, violation),
                    new Limits(
                            maxRequestBodySize,
                            maxResponseBodySize,
                            maxDepth,
                            maxNumberDigits,
                            maxParameters,
                            maxViolations));
        }

        private static int positive(int value, String option) {
            check(value > 0, option + " must be positive, but is " + value);
            return value;
        }

        private static void check(boolean condition, String message) {
            if (!condition) {
                throw new IllegalArgumentException(message);
            }
        }
    }
}
