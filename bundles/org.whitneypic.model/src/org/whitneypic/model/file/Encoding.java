package org.whitneypic.model.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a case file's text lies in its bytes, found from the bytes so that a wrong declaration does no harm. */
record Encoding(Charset charset, boolean marked) {

    static final Encoding PLAIN = new Encoding(UTF_8, false);

    private static final String MARK = "\uFEFF";
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern DECLARED =
            Pattern.compile("(\\s*+<\\?xml[^>]*?encoding\\s*=\\s*[\"'])([A-Za-z][\\w.-]*+)");

    /** The first encoding under which the bytes are XML, and which writes that text back as the same bytes. */
    static Encoding of(byte[] bytes) {
        List<Charset> candidates = new ArrayList<>(List.of(UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE));
        String latin = new String(bytes, ISO_8859_1);
        boolean ascii = latin.chars().allMatch(character -> character < 0x80);
        declared(latin).ifPresent(charset -> candidates.add(ascii ? 0 : candidates.size(), charset));
        candidates.addAll(List.of(WINDOWS, ISO_8859_1));
        for (Charset charset : candidates) {
            String text = withoutMark(new String(bytes, charset));
            if (text.stripLeading().startsWith("<") && text.indexOf('\0') < 0) {
                for (Encoding encoding : List.of(new Encoding(charset, false), new Encoding(charset, true))) {
                    if (Arrays.equals(encoding.bytes(text), bytes)) {
                        return encoding;
                    }
                }
            }
        }
        return new Encoding(UTF_8, new String(bytes, UTF_8).startsWith(MARK));
    }

    private static Optional<Charset> declared(String text) {
        Matcher declaration = DECLARED.matcher(text);
        return declaration.lookingAt() && Charset.isSupported(declaration.group(2))
                ? Optional.of(Charset.forName(declaration.group(2))).filter(Charset::canEncode)
                : Optional.empty();
    }

    static String withoutMark(String text) {
        return text.startsWith(MARK) ? text.substring(MARK.length()) : text;
    }

    /** Bytes that are not UTF-8 in a file that is, as when two programs wrote it, are read as Windows-1252. */
    String decode(byte[] bytes) {
        if (!UTF_8.equals(charset)) {
            return new String(bytes, charset);
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            byte[] stray = {in.get()};
            String western = new String(stray, WINDOWS);
            out.put(Arrays.equals(western.getBytes(WINDOWS), stray) ? western : new String(stray, ISO_8859_1));
        }
        return out.flip().toString();
    }

    /** The text in this encoding or, if that lacks one of its characters, in UTF-8 and declared as such. */
    byte[] encode(String text) {
        if (charset.newEncoder().canEncode(text)) {
            return bytes(text);
        }
        Matcher declaration = DECLARED.matcher(text);
        return PLAIN.bytes(
                declaration.lookingAt() ? declaration.group(1) + "UTF-8" + text.substring(declaration.end()) : text);
    }

    private byte[] bytes(String text) {
        return (marked ? MARK + text : text).getBytes(charset);
    }
}
