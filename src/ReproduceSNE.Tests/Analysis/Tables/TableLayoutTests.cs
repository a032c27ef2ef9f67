using ReproduceSNE.Analysis.Tables;

namespace ReproduceSNE.Tests.Analysis.Tables;

public class TableLayoutTests
{
    [Theory]
    [InlineData("24.5 20", "24.5 20.0")]
    [InlineData("0.1 0.118 1", "0.100 0.118 1.000")]
    [InlineData("600 65100.4 5830000", "600 65100 5830000")]
    [InlineData("600 2.06e8 0", "6.00e2 2.06e8 0")]
    [InlineData("0.922 1.89e-5", "9.22e-1 1.89e-5")]
    [InlineData("-0 -1.25 Infinity", "0.00 -1.25 ∞")]
    [InlineData("9999999.6 1", "1.00e7 1.00e0")]
    public void Column_HasOneNumberFormat(string numbers, string texts)
    {
        IEnumerable<TableCell[]> rows =
            from number in numbers.Split(' ')
            select new[] { "row", TableCell.Of(double.Parse(number, CultureInfo.InvariantCulture)) };
        Table table = TableLayout.Formatted(new Table("t", "T", "", ["n", "x"], rows));
        Assert.Equal(texts, string.Join(' ', table.Rows.Select(row => row[1].Text)));
    }

    [Fact]
    public void AnyTable_KeepsEveryValueToThreeDigits_AndHasFewDashes()
    {
        SeededRandom random = new(1);
        for (int trial = 0; trial < 300; trial++)
        {
            string[] columns = [.. Enumerable.Range(0, 1 + random.Next(9)).Select(k => $"c{k}")];
            (int filled, int span) = (1 + random.Next(10), 1 + random.Next(12));
            TableCell[][] rows =
            [
                .. from row in Enumerable.Range(0, 1 + random.Next(14))
                select (TableCell[])[$"r{row}", .. columns.Select(_ => random.Next(10) < filled ? Draw(span) : "-")],
            ];
            Table table = new("t", "T", "", ["n", .. columns], rows) { HasVariantColumns = trial % 2 == 0 };
            IReadOnlyList<Table> parts = TableLayout.Parts(table);

            Dictionary<string, TableCell> shown = parts.SelectMany(Values).ToDictionary();
            Assert.Equal(Values(table).Select(value => value.Key).Order(), shown.Keys.Order());
            foreach ((string place, TableCell cell) in Values(table))
            {
                double read = double.Parse(shown[place].Text, CultureInfo.InvariantCulture);
                Assert.InRange(read / cell.Value!.Value, 0.995, 1.005);
            }

            Assert.All(parts, part =>
            {
                TableCell[] cells = [.. part.Rows.SelectMany(row => row.Skip(part.Stubs))];
                Assert.True(3 * cells.Count(cell => cell.IsDash) <= cells.Length);
                for (int k = part.Stubs; k < part.Columns.Count; k++)
                    Assert.Single(part.Rows.Select(row => row[k]).Where(cell => !cell.IsDash).DistinctBy(Shape));
            });
        }

        TableCell Draw(int span) => TableCell.Of((1 + random.Next(99_999)) * Math.Pow(10, random.Next(span) - 6));
    }

    [Fact]
    public void RowsThatOneVariantRanAlone_GetAPartOfTheirOwn_ButNotInTheCsvFile()
    {
        TableCell[][] rows =
        [
            ["5", "1", "2", "3"],
            ["25", "-", "-", "4"],
            ["50", "-", "-", "5"],
            ["75", "-", "-", "-"],
        ];
        Table table = new("t", "T", "", ["n", "a", "b", "c"], rows);
        IReadOnlyList<Table> parts = TableLayout.Parts(table);
        Assert.Equal(["n a b c", "n c"], parts.Select(part => string.Join(' ', part.Columns)));
        Assert.Equal("Not listed: 1 row without a value.", parts[0].Caption);

        using StringWriter csv = new();
        CsvTable.Write(table, csv);
        Assert.Equal("n,a,b,c\n5,1,2,3\n25,-,-,4\n50,-,-,5\n75,-,-,-\n", csv.ToString());
    }

    /// <summary>Whether it has an exponent, and how many decimals.</summary>
    private static (int, int?) Shape(TableCell cell) =>
        (cell.Text.Split('e').Length, cell.Text.Split('e')[0].Split('.').ElementAtOrDefault(1)?.Length);

    /// <summary>By row and column, also where a row has one value and names its column.</summary>
    private static IEnumerable<KeyValuePair<string, TableCell>> Values(Table table) =>
        from row in table.Rows
        from cell in row.Index().Skip(table.Stubs)
        where !cell.Item.IsDash
        let column = table.Stubs == 2 ? row[1].Text : table.Columns[cell.Index]
        select KeyValuePair.Create($"{row[0].Text} {column}", cell.Item);
}
