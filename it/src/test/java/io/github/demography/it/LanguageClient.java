package io.github.demography.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The least of the Language Server Protocol that an editor needs. Messages are kept as text. */
final class LanguageClient implements AutoCloseable {
    private static final Pattern SERVER_REQUEST =
            Pattern.compile("^\\{\"jsonrpc\":\"2.0\",\"id\":(\"?\\d+\"?),\"method\":\"([^\"]+)\"");
    private static final long PATIENCE_SECONDS = 120;

    private final Process server;
    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private int requests;

    LanguageClient(ProcessBuilder command, Path root, String options) throws IOException, InterruptedException {
        server = command.redirectErrorStream(false)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
        request(
                "initialize",
                "{\"processId\":" + ProcessHandle.current().pid() + ",\"rootUri\":\"" + root.toUri()
                        + "\",\"capabilities\":{},\"initializationOptions\":" + options + "}");
        notify("initialized", "{}");
    }

    private void listen() {
        try (InputStream stream = new BufferedInputStream(server.getInputStream())) {
            StringBuilder header = new StringBuilder();
            for (int c = stream.read(); c >= 0; c = stream.read()) {
                if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
                    String message = new String(
                            stream.readNBytes(Integer.parseInt(
                                    header.toString().replaceFirst("(?s).*Content-Length: (\\d+).*", "$1"))),
                            UTF_8);
                    header.setLength(0);
                    Matcher request = SERVER_REQUEST.matcher(message);
                    if (request.find()) {
                        send("\"id\":" + request.group(1) + ",\"result\":"
                                + (request.group(2).equals("workspace/configuration") ? "[{},{},{},{},{}]" : "null"));
                    }
                    received.add(message);
                }
            }
        } catch (IOException e) {
            received.add("the server has ended: " + e);
        }
    }

    private synchronized void send(String members) throws IOException {
        byte[] body = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(UTF_8);
        server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    void notify(String method, String parameters) throws IOException {
        send("\"method\":\"" + method + "\",\"params\":" + parameters);
    }

    String request(String method, String parameters) throws IOException, InterruptedException {
        String id = "\"id\":\"r" + ++requests + "\"";
        send(id + ",\"method\":\"" + method + "\",\"params\":" + parameters);
        return await(message -> message.contains(id));
    }

    /** The next message that fits; those before it are dropped. */
    String await(Predicate<String> wanted) throws InterruptedException {
        List<String> passed = new ArrayList<>();
        for (String message = received.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
                message != null;
                message = received.poll(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            if (wanted.test(message)) {
                return message;
            }
            passed.add(message);
        }
        throw new AssertionError("The server never sent what was expected, but: " + passed);
    }

    /** Whether a message that fits comes before a pause of some seconds. */
    boolean hears(Predicate<String> wanted) throws InterruptedException {
        for (String message = received.poll(4, TimeUnit.SECONDS);
                message != null;
                message = received.poll(4, TimeUnit.SECONDS)) {
            if (wanted.test(message)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        server.destroyForcibly().onExit().join();
    }
}
