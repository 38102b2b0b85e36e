package dev.densemap.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The characters of a file. A byte-order mark stays among them, but is no letter.
 *
 * @param doubt what the user should know of how they were decoded, or "" if nothing is in doubt
 */
record Text(String chars, String doubt) {
  /** Windows' superset, which is what files that claim to be Latin-1 usually hold. */
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** An encoding is likely if its telltale covers this share of the bytes beyond ASCII. */
  private record Clue(String charset, double share, String telltale) {
    boolean fits(String bytes) {
      long covered =
          Pattern.compile(telltale).matcher(bytes).results().mapToLong(m -> high(m.group())).sum();
      return covered >= share * high(bytes) && Charset.isSupported(charset);
    }

    private static long high(String bytes) {
      return bytes.chars().filter(c -> c > 0x7F).count();
    }
  }

  private static final String UTF_8_SEQUENCE =
      "[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\xF0-\\xF4][\\x80-\\xBF]{3}";

  /** The first that fits is taken. Chinese often passes for UTF-8 in part, so that comes twice. */
  private static final List<Clue> CLUES =
      List.of(
          new Clue("UTF-8", 0.8, UTF_8_SEQUENCE),
          // Kana.
          new Clue("Shift_JIS", 0.25, "\\x82[\\x9F-\\xF1]|\\x83[\\x40-\\x96]"),
          // Whole words in Cyrillic's lower case, but for the first letter.
          new Clue(
              "windows-1251",
              0.5,
              "(?<![A-Za-z\\xC0-\\xFF])[\\xC0-\\xFF][\\xB8\\xE0-\\xFF]{2,}+(?![A-Za-z\\xC0-\\xDF])"),
          // Pairs of the common hanzi and their punctuation.
          new Clue("GBK", 0.5, "(?:[\\xA1-\\xA3\\xB0-\\xD7][\\xA1-\\xFE]){2}"),
          new Clue("UTF-8", 0.25, UTF_8_SEQUENCE));

  static Text in(Charset charset, byte[] bytes) {
    String doubt = isValid(bytes, charset) ? "" : "Some bytes are not " + charset + ".";
    return new Text(new String(bytes, charset), doubt);
  }

  /** Decodes bytes whose encoding nobody named. */
  static Text of(byte[] bytes) {
    String raw = new String(bytes, ISO_8859_1);
    if (raw.startsWith("\u00FF\u00FE\0\0") || raw.startsWith("\0\0\u00FE\u00FF")) {
      return in(Charset.forName("UTF-32"), bytes);
    }
    if (raw.startsWith("\u00FF\u00FE") || raw.startsWith("\u00FE\u00FF")) {
      return in(raw.charAt(0) == 0xFF ? UTF_16LE : UTF_16BE, bytes);
    }
    // Without a mark, UTF-16 shows in the zero bytes of its spaces and Latin letters. Those keep to
    // one side of each pair, as padding does not.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > 1 + bytes.length / 50 && bytes.length % 2 == 0) {
      return guessed(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, bytes);
    }
    if (isValid(bytes, UTF_8)) {
      return new Text(new String(bytes, UTF_8), "");
    }
    Charset likely =
        CLUES.stream()
            .filter(clue -> clue.fits(raw))
            .map(clue -> Charset.forName(clue.charset))
            .findFirst()
            .orElse(WESTERN);
    return likely.equals(UTF_8)
        ? new Text(mended(bytes), guess("UTF-8, with stray bytes of " + WESTERN))
        : guessed(likely, bytes);
  }

  private static Text guessed(Charset charset, byte[] bytes) {
    return new Text(new String(bytes, charset), guess(charset.name()));
  }

  private static String guess(String encoding) {
    return "The encoding is a guess: " + encoding + ". -Dencoding=NAME overrides it.";
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** A stray byte that touches a letter is likely one itself. One that stands alone is damage. */
  private static String mended(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      boolean afterLetter = out.position() > 0 && Character.isLetter(out.get(out.position() - 1));
      byte[] stray = {in.get()};
      boolean beforeLetter =
          in.hasRemaining() && Character.isLetter(Byte.toUnsignedInt(in.get(in.position())));
      out.put(afterLetter || beforeLetter ? new String(stray, WESTERN) : " ");
    }
    return out.flip().toString();
  }
}
