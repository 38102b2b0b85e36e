package dev.densemap.bench.programs;

import dev.densemap.bench.Data;
import dev.densemap.bench.Program;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.Java;
import org.codehaus.janino.Parser;
import org.codehaus.janino.Scanner;
import org.codehaus.janino.SimpleCompiler;

/** Janino compiles Java classes to bytecode. */
public final class Janino implements Program {
  private static final String CLASS = Data.text("inputs/rule.txt");

  private final String source =
      IntStream.range(0, 40)
          .mapToObj(i -> CLASS.replace("#", "" + i))
          .collect(Collectors.joining());

  @Override
  public Outcome run() throws CompileException, IOException {
    Java.AbstractCompilationUnit tree =
        new Parser(new Scanner("Rules.java", new StringReader(source)))
            .parseAbstractCompilationUnit();
    SimpleCompiler compiler = new SimpleCompiler();
    compiler.setParentClassLoader(ClassLoader.getPlatformClassLoader());
    compiler.cook(tree);
    // The order of a class's constants may follow a HashMap's, but their size cannot.
    long bytes = compiler.getBytecodes().values().stream().mapToLong(code -> code.length).sum();
    return new Outcome(bytes, List.of(tree, compiler));
  }
}
