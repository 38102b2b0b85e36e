package dev.densemap.bench.programs;

import dev.densemap.bench.Data;
import dev.densemap.bench.Program;
import java.util.List;
import java.util.SplittableRandom;
import org.antlr.runtime.RecognitionException;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.tool.Grammar;

/** ANTLR analyses the grammar of a small language, and parses a script with it. */
public final class ANTLR implements Program {
  private static final String GRAMMAR = Data.text("inputs/Script.g4");
  private static final List<String> STATEMENTS =
      List.of("let @ = #;", "@ = #;", "if # { @ = #; } else { @(#); }", "while # { @.@(#, #); }");
  private static final List<String> VALUES =
      List.of("@", "42", "@.@", "# + #", "(# * #)", "@(#)", "# < # and @");

  private final SplittableRandom random = new SplittableRandom(1);
  private final StringBuilder script = new StringBuilder();

  public ANTLR() {
    for (int i = 0; i < 150; i++) {
      expand(STATEMENTS.get(random.nextInt(STATEMENTS.size())) + "\n", 0);
    }
  }

  /** Writes a name for each {@code @}, and a value for each {@code #}. */
  private void expand(String form, int depth) {
    for (int i = 0; i < form.length(); i++) {
      switch (form.charAt(i)) {
        case '@' -> script.append(Data.word(random.nextInt(50)));
        case '#' -> expand(VALUES.get(random.nextInt(depth < 3 ? VALUES.size() : 2)), depth + 1);
        default -> script.append(form.charAt(i));
      }
    }
  }

  @Override
  public Outcome run() throws RecognitionException {
    Grammar grammar = new Grammar(GRAMMAR);
    var lexer = grammar.createLexerInterpreter(CharStreams.fromString(script.toString()));
    ParserInterpreter parser = grammar.createParserInterpreter(new CommonTokenStream(lexer));
    ParseTree tree = parser.parse(grammar.getRule("script").index);
    if (parser.getNumberOfSyntaxErrors() > 0) {
      throw new IllegalStateException("the script does not parse");
    }
    return new Outcome(tree.toStringTree(parser).hashCode(), List.of(grammar, parser, tree));
  }
}
