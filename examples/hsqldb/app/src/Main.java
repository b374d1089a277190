import java.sql.Connection;
import java.sql.Driver;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Properties;

/** Copies a table from an HSQLDB 1.8 database to an HSQLDB 2 database, both in memory. */
public class Main {
    static final String TABLE = "CREATE TABLE lakes (name VARCHAR(20) PRIMARY KEY, depth INTEGER)";

    public static void main(String[] args) throws SQLException {
        try (Connection from = open(new [1]org.hsqldb.jdbcDriver());
             Connection to = open(new [2]org.hsqldb.jdbc.JDBCDriver())) {
            for (String lake : new String[] {"'Toba', 505", "'Matano', 590", "'Poso', 450"}) {
                from.createStatement().execute("INSERT INTO lakes VALUES (" + lake + ")");
            }
            copy(from, to);
            for (Connection database : new Connection[] {from, to}) {
                System.out.println(version(database) + ": " + summary(database));
                System.out.println(version(database) + ": " + complaint(database));
            }
        }
    }

    static Connection open(Driver driver) throws SQLException {
        Properties login = new Properties();
        login.setProperty("user", "SA");
        login.setProperty("password", "");
        Connection database = driver.connect("jdbc:hsqldb:mem:lakes", login);
        database.createStatement().execute(TABLE);
        return database;
    }

    static void copy(Connection from, Connection to) throws SQLException {
        PreparedStatement insert = to.prepareStatement("INSERT INTO lakes VALUES (?, ?)");
        ResultSet rows = from.createStatement().executeQuery("SELECT name, depth FROM lakes");
        while (rows.next()) {
            insert.setString(1, rows.getString(1));
            insert.setInt(2, rows.getInt(2));
            insert.executeUpdate();
        }
    }

    // HSQLDB 1.8 finds UCASE, like its system tables, by a class name that it puts together at run time.
    static String summary(Connection database) throws SQLException {
        ResultSet rows = database.createStatement().executeQuery("SELECT UCASE(name), depth FROM lakes ORDER BY depth DESC");
        StringBuilder text = new StringBuilder();
        while (rows.next()) {
            text.append(rows.getString(1)).append(' ').append(rows.getInt(2)).append(" m, ");
        }
        ResultSet tables = database.getMetaData().getTables(null, null, "LAKES", null);
        tables.next();
        return text + "in " + tables.getString("TABLE_NAME");
    }

    // Each major words its errors from a resource bundle of its own.
    static String complaint(Connection database) {
        try {
            database.createStatement().execute("SELECT * FROM rivers");
            return "no error";
        } catch (SQLException e) {
            return e.getMessage();
        }
    }

    static String version(Connection database) throws SQLException {
        return "HSQLDB " + database.getMetaData().getDatabaseProductVersion();
    }
}
