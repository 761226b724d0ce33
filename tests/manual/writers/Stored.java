// Prints what sqlite-jdbc stores for one instant, and for its local day.
class Stored {
  public static void main(String[] arguments) throws Exception {
    var at = new java.sql.Timestamp(1689287298123L);
    try (var db = new org.sqlite.SQLiteConfig().createConnection("jdbc:sqlite::memory:");
        var sql = db.prepareStatement("SELECT ?, ?")) {
      sql.setTimestamp(1, at);
      sql.setDate(2, java.sql.Date.valueOf(at.toLocalDateTime().toLocalDate()));
      var row = sql.executeQuery();
      System.out.println("sqlite-jdbc's `setTimestamp`|" + row.getString(1));
      System.out.println("sqlite-jdbc's `setDate`|" + row.getString(2));
      System.out.println("Java's `Date.toString()`|" + new java.util.Date(at.getTime()));
    }
  }
}
