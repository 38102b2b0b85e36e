package dev.densemap.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The characters of a file. A byte-order mark may stay among them, but is no letter.
 *
 * @param doubt what the user should know of how they were decoded, or "" if nothing is in doubt
 */
record Text(String chars, String doubt) {
  /** Windows' superset, which is what files that claim to be Latin-1 usually hold. */
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private static final String UTF_8_SEQUENCE =
      "[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\xF0-\\xF4][\\x80-\\xBF]{3}";

  static Text in(Charset charset, byte[] bytes) {
    String doubt = isValid(bytes, charset) ? "" : "Some bytes are not " + charset + ".";
    return new Text(new String(bytes, charset), doubt);
  }

  /** Decodes bytes whose encoding nobody named. */
  static Text of(byte[] bytes) {
    String raw = new String(bytes, ISO_8859_1);
    if (raw.startsWith("\u00FF\u00FE\0\0") || raw.startsWith("\0\0\u00FE\u00FF")) {
      return in(Charset.forName("UTF-32"), bytes);
    } else if (raw.startsWith("\u00FF\u00FE") || raw.startsWith("\u00FE\u00FF")) {
      return in(Charset.forName("UTF-16"), bytes);
    }
    // Without a mark, UTF-16 shows in the zero bytes of its spaces and Latin letters. Those keep to
    // one side of each pair, as padding does not.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > 1 + bytes.length / 50 && bytes.length % 2 == 0) {
      Charset order = Charset.forName(zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE");
      return guessed(new String(bytes, order), order);
    }
    if (isValid(bytes, UTF_8)) {
      return new Text(new String(bytes, UTF_8), "");
    }
    Charset likely =
        share(UTF_8_SEQUENCE, raw) >= 0.8 ? UTF_8 : detected(raw).orElseGet(() -> common(raw));
    return likely.equals(UTF_8)
        ? guessed(mended(bytes), "UTF-8, with stray bytes of " + WESTERN)
        : guessed(new String(bytes, likely), likely);
  }

  /**
   * Shows ICU each word that is not ASCII, so that the English of a log does not outvote them. It
   * is often wrong on fewer bytes, or when it is less sure. Western text is the default anyway.
   */
  private static Optional<Charset> detected(String raw) {
    Stream<String> words = Pattern.compile("[\\x00-\\x3F]+").splitAsStream(raw);
    String sample = words.filter(w -> high(w) > 0).distinct().limit(2000).collect(joining(" "));
    CharsetMatch match = new CharsetDetector().setText(sample.getBytes(ISO_8859_1)).detect();
    if (high(sample) < 60 || match == null || !Charset.isSupported(match.getName())) {
      return Optional.empty();
    }
    Charset charset = Charset.forName(match.getName());
    int needed = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1 ? 35 : 90;
    // ICU takes some lists of Chinese names for Korean, which is nearly all in the rows of hangul.
    boolean hangul = share("[\\xA1-\\xC8][\\xA1-\\xFE]", sample) >= 0.97;
    boolean sure = match.getConfidence() >= needed && (hangul || !"ko".equals(match.getLanguage()));
    boolean western = charset.equals(ISO_8859_1) || charset.equals(WESTERN);
    return sure && !western ? Optional.of(charset) : Optional.empty();
  }

  /** Where ICU has no answer, looks for kana, words in Cyrillic, and pairs of common hanzi. */
  private static Charset common(String raw) {
    String cyrillic =
        "(?<![A-Za-z\\xC0-\\xFF])[\\xC0-\\xFF][\\xB8\\xE0-\\xFF]{2,}+(?![A-Za-z\\xC0-\\xDF])";
    if (share("\\x82[\\x9F-\\xF1]|\\x83[\\x40-\\x96]", raw) >= 0.25) {
      return Charset.forName("Shift_JIS");
    } else if (share(cyrillic, raw) >= 0.5) {
      return Charset.forName("windows-1251");
    } else if (share("(?:[\\xA1-\\xA3\\xB0-\\xD7][\\xA1-\\xFE]){2}", raw) >= 0.5) {
      return Charset.forName("GBK");
    }
    return share(UTF_8_SEQUENCE, raw) >= 0.25 ? UTF_8 : WESTERN;
  }

  /** Returns how much of the bytes beyond ASCII a pattern covers. */
  private static double share(String regex, String raw) {
    Stream<MatchResult> matches = Pattern.compile(regex).matcher(raw).results();
    return matches.mapToDouble(match -> high(match.group())).sum() / high(raw);
  }

  private static int high(String raw) {
    return (int) raw.chars().filter(c -> c > 0x7F).count();
  }

  private static Text guessed(String chars, Object encoding) {
    return new Text(
        chars, "The encoding is a guess: " + encoding + ". -Dencoding=NAME overrides it.");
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
