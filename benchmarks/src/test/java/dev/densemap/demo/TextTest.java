package dev.densemap.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a file's bytes to its words. */
class TextTest {
  private static final String LATIN = "Café, naïve\r\nCAFÉ 42 Straße";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void aMarkOrValidUtf8LeavesNoDoubt(Charset charset, boolean mark) {
    Text text = Text.of(((mark ? "\uFEFF" : "") + LATIN).getBytes(charset));
    assertEquals(List.of("café", "naïve", "café", "straße"), Words.of(text.chars()));
    assertEquals("", text.doubt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UTF-16LE     | Café, naïve
          UTF-16BE     | Café, naïve
          windows-1252 | toë
          windows-1252 | “I’m créée à Málaga” – Größe, façade
          windows-1252 | Þórður á ættir að rekja
          windows-1251 | Привет, мир! Ёжик нашёл в лесу грибы и пошёл домой.
          windows-1251 | 12:00 ERROR файл не найден
          GBK          | 今天天气很好，我们一起去公园散步。
          GBK          | 12:00 ERROR 找不到文件
          GBK          | 巴林第纳尔 阿根廷比索 博茨瓦纳普拉 保加利亚列弗 布隆迪法郎 伯利兹元 巴巴多斯元 百慕大元
          EUC-KR       | 오늘은 날씨가 좋아서 우리는 함께 공원에 가서 산책을 하고 저녁에는 집에서 책을 읽기로 했습니다.
          KOI8-R       | в этом году на юге страны было так жарко, что все жители города уехали на море и не возвращались до осени
          Shift_JIS    | 今日は天気が良いので、公園を散歩します。
          Shift_JIS    | 12:00 ERROR ファイルが見つかりません
          """)
  void aGuessIsRightAndIsNamed(Charset charset, String written) {
    Text text = Text.of(written.getBytes(charset));
    assertEquals(written, text.chars());
    assertEquals(
        "The encoding is a guess: " + charset + ". -Dencoding=NAME overrides it.", text.doubt());
  }

  /** Each character of the first column is a byte, so Ã© is é in UTF-8. */
  @ParameterizedTest
  @CsvSource({
    "cafÃ© toë naÃ¯ve, café toë naïve",
    "cafÃ© toë, café toë",
    "état cafÃ© toës, état café toës",
    "cafÃ© ÿ naÃ¯ve, café naïve",
    "ÿ toÃ« ÿ, toë"
  })
  void aStrayByteCutsNoWord(String bytes, String words) {
    Text text = Text.of(bytes.getBytes(ISO_8859_1));
    assertEquals(words, String.join(" ", Words.of(text.chars())));
    assertTrue(text.doubt().contains("UTF-8, with stray bytes"), text.doubt());
  }

  @Test
  void oneZeroByteDoesNotMakeUtf16() {
    assertEquals("café \0 naïve", Text.of("café \0 naïve".getBytes(UTF_8)).chars());
  }

  @Test
  void aNamedEncodingThatDoesNotFitIsReported() {
    assertEquals("Some bytes are not UTF-8.", Text.in(UTF_8, LATIN.getBytes(ISO_8859_1)).doubt());
  }

  /** A caret stands for the escape character. */
  @ParameterizedTest
  @CsvSource({
    "^[1;31merror^[0m in ^[38:5:208mmain^[m, error in main",
    "un^[01;31m^[Kmatch^[m^[Ked, unmatched",
    "^[32mok^(B^[m done, ok done",
    "^]8;;file:///a/b^\\link^]8;;^\\ text, link text",
    "^[?25lone^[2;1Htwo, one two",
    "a[0m]b, a m b"
  })
  void terminalCodesAreSkipped(String text, String words) {
    assertEquals(words, String.join(" ", Words.of(text.replace('^', (char) 27))));
  }

  @Test
  void theJdkSuppliesWords() throws IOException {
    assertTrue(Words.ofJdkClassNames().containsAll(List.of("linked", "hash", "map", "uri")));
  }
}
