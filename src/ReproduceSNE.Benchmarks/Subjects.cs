using ReproduceSNE.Formats;

namespace ReproduceSNE.Benchmarks;

/// <summary>What is measured: the minimum effort game, and variants named as "pa-crde 10%".</summary>
internal static class Subjects
{
    public static GameInstance Game(int players, bool formula = false)
    {
        IGameFamily family = formula
            ? GameFile.Parse("effort.yaml", "players: 2\nparameters: { alpha: 0.5 }\nbounds: [0, 10]\npayoff: min(s) - alpha * s[i]")
            : BuiltIn.Game("minimum-effort");
        return family.Create(new Settings(family.Parameters).With("players", players));
    }

    public static (IRelationVariant Variant, Settings Settings) Variant(string name)
    {
        string[] words = name.Split(' ', '%');
        IRelationVariant variant = (IRelationVariant)BuiltIn.Variant(words[0]);
        Settings defaults = SearchRun.Defaults(variant);
        return (variant, words.Length > 1 ? defaults.With("p", int.Parse(words[1], CultureInfo.InvariantCulture) / 100.0) : defaults);
    }

    public static SearchRun Run(string name, int players, Engine engine, long? generations = null)
    {
        (IRelationVariant variant, Settings settings) = Variant(name);
        return new SearchRun(
            Game(players),
            variant,
            settings,
            new StopRule { Generations = generations },
            seed: 1,
            engine
        );
    }
}
