using ReproduceSNE.Analysis.Tables;
using ReproduceSNE.Cli.Shell;

namespace ReproduceSNE.Tests.Cli.Shell;

public class ScreenLimitTests
{
    [Fact]
    public void AnyParts_FitOnAScreen_AndWhatIsLeftOutIsCounted()
    {
        Random random = new(25);
        for (int round = 0; round < 300; round++)
        {
            int seed = random.Next();
            int told = random.Next(10);
            string[] brief = Print(new Random(seed), told, showsAll: false);
            string[] all = Print(new Random(seed), told, showsAll: true);
            Assert.InRange(brief.Length, 0, Screen.MaxLines);
            Assert.All(brief, line => Assert.InRange(line.Length, 0, Screen.MaxLineLength));
            Assert.DoesNotContain(all, line => line.StartsWith("Left out", StringComparison.Ordinal));
            Assert.Equal(Count(all, "single"), Count(brief, "single"));
            foreach (string noun in (string[])["item", "row", "warning"])
            {
                int missing = Count(all, noun) - Count(brief, noun);
                if (missing > 0)
                    Assert.Matches($@"^Left out:.* {missing} {noun}s?[,.]", brief[^1]);
            }

            // A heading has a row below it, and a row has a heading or a row above it.
            foreach ((string above, string below) in brief.Prepend("").Zip(brief.Append("")))
            {
                Assert.True(!Is(above, "Heading") || Is(below, "row"));
                Assert.True(!Is(below, "row") || Is(above, "row") || Is(above, "Heading"));
            }
        }
    }

    private static bool Is(string line, string word) => line.StartsWith(word, StringComparison.Ordinal);

    private static int Count(string[] lines, string word) => lines.Count(line => Is(line, word));

    private static string[] Print(Random random, int told, bool showsAll)
    {
        using StringWriter both = new();
        Terminal terminal = new(both, both);
        for (int k = 0; k < told; k++)
            terminal.Tell("a note");
        Screen screen = new(terminal, showsAll);
        for (int part = random.Next(18); part > 0; part--)
        {
            string tail = string.Concat(Enumerable.Repeat("\n😀", random.Next(8) == 0 ? 300 : 1));
            IEnumerable<string> tails = Enumerable.Repeat(tail, random.Next(random.Next(2) == 0 ? 3 : 50));
            Table table = Table.Data("", ["Heading", "b"], tails.Select(text => new TableCell[] { "row", text }));
            Action[] adders =
            [
                () => screen.Add(),
                () => screen.Add("single" + tail),
                () => screen.Add(tails.Select(text => "item" + text), "item"),
                () => screen.Tell(tails.Select(text => "warning" + text), "warning", most: 4),
                () => screen.AddTable(table, "row", title: random.Next(2) == 0 ? "Title" : null),
            ];
            adders[random.Next(adders.Length)]();
        }

        screen.Print();
        return both.ToString().Split(Environment.NewLine)[..^1];
    }
}
