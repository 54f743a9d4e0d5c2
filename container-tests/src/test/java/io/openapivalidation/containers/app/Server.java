package io.openapivalidation.containers.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.report.UncheckedReason;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The test application in one configuration, on the container that the system property {@code container} names. Each
 * starts at its first use and serves the rest of the run.
 */
@SuppressWarnings("ImmutableEnumChecker") // Shared, because starting a server is what takes the time.
public enum Server {
    /** No filter at all: what the others are compared with. */
    OFF,
    LOG_ONLY,
    ENFORCING,
    /** This and the next are for the tests that read the log, whose rate limit the others would use up. */
    LOG_ONLY_LOGGED,
    ENFORCING_LOGGED,
    /** Enforces, but passes unknown paths, and Spring accepts every spelling that it can be told to. */
    LENIENT,
    /** Enforces only annotated handlers, behind a servlet mapped to a prefix. */
    ANNOTATED,
    /** Enforces behind Spring Security, a context path and forwarded headers. */
    SECURED;

    /** The limit of a body in either direction, unless the run asks for the product's defaults. */
    public static final int MAX_BODY_SIZE = 256 * 1024;

    /** The bound on what all requests together may buffer, with the same exception. */
    public static final int MAX_BUFFERED = 4 * MAX_BODY_SIZE;

    static final boolean DEFAULT_LIMITS = Boolean.getBoolean("defaultLimits");

    private final Witness witness = new Witness();
    private final RunningRequests requests = new RunningRequests();
    private int port;

    public static boolean hasSpring() {
        return !"plain".equals(System.getProperty("container"));
    }

    public static boolean isJetty() {
        return "jetty".equals(System.getProperty("container"));
    }

    public static boolean isUndertow() {
        return "undertow".equals(System.getProperty("container"));
    }

    public boolean logsOnly() {
        return this == LOG_ONLY || this == LOG_ONLY_LOGGED;
    }

    /** Sends one request on a connection of its own, and waits until the server is done with it. */
    public Reply send(Call call) {
        return converse(connection -> connection.send(call));
    }

    /** Like {@link #send}, for an exchange that the test drives step by step. */
    public Reply converse(Conversation conversation) {
        witness.reset();
        Gate.closeAll();
        try (Connection connection = connect()) {
            return conversation.run(connection);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            requests.awaitNone();
        }
    }

    public Connection connect() throws IOException {
        return new Connection(port());
    }

    /** Sends a head whose reply will never be read. It waits for the server, which could else begin it during a later test. */
    public Connection begin(Call call) throws IOException {
        Connection connection = connect();
        int before = requests.begun();
        connection.writeHead(call);
        requests.awaitBegun(before + 1);
        return connection;
    }

    public Witness witness() {
        return witness;
    }

    /** Asserts that the latest exchange was checked whole, and found good. */
    public void assertFoundNothing() {
        assertThat(witness.violations()).as("violations").isEmpty();
        assertThat(witness.unchecked()).as("unchecked").isEmpty();
    }

    /** Asserts that the latest exchange was counted as unchecked, and not as drift. */
    public void assertUnchecked(UncheckedReason reason) {
        assertThat(witness.unchecked()).as("unchecked").contains(reason);
        assertThat(witness.violations()).as("violations").isEmpty();
    }

    /** Asserts that the filter refuses the call, and that no handler sees it. */
    public Reply assertRefuses(Call call, int status, String... mentions) {
        Reply reply = send(call).assertRefused(status, mentions);
        assertThat(witness.handled()).as("what handlers received").isEmpty();
        return reply;
    }

    RunningRequests requests() {
        return requests;
    }

    synchronized int port() {
        if (port == 0) {
            port = hasSpring() ? SpringApp.start(this) : PlainApp.start(this);
        }
        return port;
    }

    /** The client's side of an exchange. */
    public interface Conversation {
        Reply run(Connection connection) throws IOException;
    }
}
