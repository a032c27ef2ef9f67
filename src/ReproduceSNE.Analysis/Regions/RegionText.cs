using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Parametric;

namespace ReproduceSNE.Analysis.Regions;

/// <summary>The regions of a parameter in words: a headline, a table, and what the answer rests on.</summary>
internal sealed class RegionText(ParametricGame game, Concept concept, RegionMap map)
{
    private const int MaxExactLength = 24;
    private const int MaxNamedStretches = 3;
    private const int Digits = 12;

    public string Name => game.Name;

    public string Equilibria => $"{char.ToUpperInvariant(concept.Adjective[0])}{concept.Adjective[1..]} equilibria";

    public string Headline
    {
        get
        {
            Stretch[] some = Joined(true);
            bool isComplete = Joined(null).Length == 0;
            string whole = $"{Name} in {Interval(game.Range)}";
            if (some.Length == 0)
            {
                string verdict = Joined(false).Length > 0 ? "none where it is decided," : "undecided";
                return $"{Equilibria}: {(isComplete ? "none" : verdict)} for {whole}";
            }

            if (isComplete && Joined(false).Length == 0)
                return $"{Equilibria} exist for every {whole}";
            string where = some.Length <= MaxNamedStretches
                ? string.Join(" or ", some.Select(Inequality))
                : $"{Name} lies in one of {some.Length} intervals";
            return $"{Equilibria}, for {whole}, exist {(isComplete ? "exactly" : "at least")} where {where}";
        }
    }

    /// <summary>Why not all is known, a sentence for each cause.</summary>
    public IEnumerable<string> Notes =>
        from region in map.Regions
        where region.Existence.Obstacle is not null
        group region.Stretch by (region.Existence.Exists, region.Existence.Obstacle) into same
        let others = same.Count() > 1 ? $" and {Words.Count(same.Count() - 1, "other region")}" : ""
        let what = same.Key.Exists is null ? "Undecided" : "Not counted"
        select $"{what} for {Inequality(same.First())}{others}: {same.Key.Obstacle}.";

    public Table Table =>
        new(
            "region-list",
            "Regions",
            "",
            ["Region", "Equilibria"],
            map.Regions.Select(region => new TableCell[] { Inequality(region.Stretch), Verdict(region.Existence) })
        );

    public AnswerText Text()
    {
        string regions = Notes.Any() ? "each decided region" : "each region";
        string means = map.IsEnumerated ? $"trying {map.Method}" : map.Method;
        string[] proof = Joined(true).Length + Joined(false).Length > 0
            ? [$"Proved throughout {regions}, by {means}. {ConceptText.OnlyPure}"]
            : [];
        string[] qualifiers = [.. proof, .. new ConceptText(game.Sample, concept).Lines(), .. Notes];
        return new AnswerText(
            new Passage(Headline, "region") { Table = Table },
            CheckText.TimeAdvice(wasCutShort: false, Notes) is { } advice ? [.. qualifiers, advice] : qualifiers
        );
    }

    /// <summary>Exact if that is short.</summary>
    public static string Number(AlgebraicNumber number, int digits = Digits, int maxLength = MaxExactLength) =>
        number.ToString() is var exact && exact.Length <= maxLength
            ? exact
            : "≈" + ((ExactValue)number.Near).ToDecimal(digits).Replace('E', 'e');

    public static string Verdict(Existence known) =>
        known switch
        {
            { Exists: null } => "undecided",
            { Exists: false } => "none",
            _ => known.Count?.ToString(CultureInfo.InvariantCulture) ?? "at least 1",
        };

    private static string Interval(Stretch range) => $"[{Number(range.From.Number)}, {Number(range.To.Number)}]";

    private string Inequality(Stretch stretch)
    {
        string from = Number(stretch.From.Number);
        string to = Number(stretch.To.Number);
        if (stretch.IsPoint)
            return $"{Name} = {from}";
        if (from == to)
            return $"{Name} within {((ExactValue)stretch.Width).ToDecimal(1).Replace('E', 'e')} of {from}";
        return $"{from} {(stretch.IsFromOpen ? "<" : "<=")} {Name} {(stretch.IsToOpen ? "<" : "<=")} {to}";
    }

    /// <summary>The longest stretches with this answer, whatever the counts.</summary>
    private Stretch[] Joined(bool? exists) =>
        [
            .. RegionMap
                .Of(map.Regions.Select(region => (region.Stretch, new Existence(region.Existence.Exists))), map.Method)
                .Regions.Where(region => region.Existence.Exists == exists)
                .Select(region => region.Stretch),
        ];
}
