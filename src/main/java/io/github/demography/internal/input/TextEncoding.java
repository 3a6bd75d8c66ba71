package io.github.demography.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Finds how a text file is encoded: by its byte order mark, by the zeros of UTF-16, as UTF-8 if it is valid, else Windows-1252. */
public final class TextEncoding {
    private TextEncoding() {}

    public static Charset of(Inputs inputs, String path) throws IOException {
        try (InputStream stream = new BufferedInputStream(inputs.open(path))) {
            stream.mark(1024);
            byte[] head = stream.readNBytes(512);
            stream.reset();
            String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
            if (start.equals("fffe0000") || start.equals("0000feff")) {
                return Charset.forName("UTF-32");
            }
            if (start.startsWith("fffe") || start.startsWith("feff")) {
                return StandardCharsets.UTF_16;
            }
            for (int parity = 0; parity < 2; parity++) {
                int first = parity;
                if (IntStream.range(0, head.length)
                                .filter(i -> i % 2 == first && head[i] == 0)
                                .count()
                        > head.length / 4) {
                    return parity == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
                }
            }
            new InputStreamReader(stream, UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252");
        }
    }

    /** A reader that starts after any byte order mark. */
    public static BufferedReader open(Inputs inputs, String path, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(inputs.open(path), charset));
        reader.mark(1);
        if (reader.read() != 0xFEFF) {
            reader.reset();
        }
        return reader;
    }
}
