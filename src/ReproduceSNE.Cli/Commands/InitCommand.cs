using System.Reflection;

namespace ReproduceSNE.Cli.Commands;

internal static class InitCommand
{
    private const string Prefix = "Starter/";

    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = new("DIR") { Description = "Where to write; no file there is replaced" };
        Command command = new("init", "Write a starter manifest, game and variant project") { folder };
        command.SetAction(parsed =>
        {
            string target = Arguments.NotEmpty(parsed.GetRequiredValue(folder));
            Dictionary<string, Func<Stream>> files = Files(target);
            if (files.Keys.Append(target).FirstOrDefault(File.Exists) is { } taken)
                throw new Location(taken).Error("this file exists, and 'sne init' replaces nothing; choose another folder");
            foreach ((string path, Func<Stream> open) in files)
            {
                using Stream content = open();
                AtomicFile.Write(path, content.CopyTo);
            }

            terminal.Say($"Wrote a manifest, a game and a variant project to {target}. In that folder, run:");
            terminal.Say("  dotnet build");
            terminal.Say("  sne run manifest.yaml");
            return ExitCode.Done;
        });
        return command;
    }

    // The project compiles against a copy of our library, so it needs no package feed.
    private static Dictionary<string, Func<Stream>> Files(string target)
    {
        Assembly own = typeof(InitCommand).Assembly;
        Dictionary<string, Func<Stream>> files = own.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .ToDictionary(
                name => Path.Combine(target, name[Prefix.Length..]),
                Func<Stream> (name) => () => own.GetManifestResourceStream(name)!
            );
        string library = typeof(Game).Assembly.Location;
        foreach (string path in new[] { library, Path.ChangeExtension(library, ".xml") }.Where(File.Exists))
            files[Path.Combine(target, "lib", Path.GetFileName(path))] = () => File.OpenRead(path);
        return files;
    }
}
