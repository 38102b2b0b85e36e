package dev.densemap.bench.programs;

import dev.densemap.bench.Data;
import dev.densemap.bench.Program;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.SplittableRandom;
import org.h2.Driver;

/**
 * H2 fills a database in memory and queries it. There are more distinct statements than its cache
 * of them holds, and that cache is a {@code LinkedHashMap} in access order.
 */
public final class H2 implements Program {
  private static final int ACCOUNTS = 200;
  private static final String SCHEMA = Data.text("inputs/schema.sql");
  private static final String REPORT = Data.text("inputs/report.sql");

  @Override
  public Outcome run() throws SQLException {
    Connection database = new Driver().connect("jdbc:h2:mem:", new Properties());
    SplittableRandom random = new SplittableRandom(1);
    long digest = 0;
    try (Statement statement = database.createStatement()) {
      statement.execute(SCHEMA);
      for (int id = 0; id < ACCOUNTS; id++) {
        insert(database, "account", id, Data.word(id), id % 20);
      }
      for (int id = 0; id < 1500; id++) {
        insert(database, "payment", id, random.nextInt(ACCOUNTS), random.nextInt(9999));
      }
      for (int query = 0; query < 60; query++) {
        try (ResultSet rows = statement.executeQuery(REPORT.formatted(random.nextInt(20)))) {
          while (rows.next()) {
            digest = 31 * digest + rows.getString(1).hashCode() + rows.getLong(2) + rows.getLong(3);
          }
        }
      }
    }
    return new Outcome(digest, database);
  }

  private static void insert(Connection database, String table, Object... row) throws SQLException {
    try (PreparedStatement insert =
        database.prepareStatement("insert into " + table + " values (?, ?, ?)")) {
      for (int column = 0; column < row.length; column++) {
        insert.setObject(column + 1, row[column]);
      }
      insert.executeUpdate();
    }
  }
}
