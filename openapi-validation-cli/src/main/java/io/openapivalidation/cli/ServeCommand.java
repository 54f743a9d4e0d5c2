package io.openapivalidation.cli;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.document.OpenApiDocument;
import io.openapivalidation.document.SwaggerUiServer;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description =
                "Shows a document in Swagger UI. Requests from \"Try it out\", or from any client, are checked and answered with examples.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    DocumentArgument document;

    @Option(names = "--port", description = "Default: ${DEFAULT-VALUE}; 0 takes any free one.")
    int port = 8080;

    @Option(names = "--host", description = "The address to listen on. Default: ${DEFAULT-VALUE}, this machine alone.")
    String host = "127.0.0.1";

    @Option(names = "--open-browser", description = "Opens the page in a browser.")
    boolean open;

    @Override
    public Integer call() {
        return document.read().map(this::serve).orElse(Main.FINDINGS);
    }

    private int serve(OpenApiDocument read) {
        OpenApiValidator validator = OpenApiValidator.builder().document(read).build();
        document.print(validator.warnings());
        SwaggerUiServer.Options options = new SwaggerUiServer.Options()
                .host(host)
                .port(port)
                .openBrowser(open)
                .handler(new LocalCors(new ExampleApi(validator)));
        try (SwaggerUiServer server = SwaggerUiServer.start(read, options)) {
            document.command.commandLine().getOut().println("Serving " + server.uri() + " until Ctrl+C.");
            new CountDownLatch(1).await();
        } catch (IOException | IllegalArgumentException e) {
            throw new WrongCallException("Cannot listen on " + host + ":" + port + " (" + e.getMessage()
                    + "): choose another --port or --host.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Main.ALL_WELL;
    }
}
