using System.Reflection;
using System.Runtime.Loader;

namespace ReproduceSNE.Experiments.Components;

/// <summary>The games and variants of a user's assembly, which shares our Core and brings its other libraries itself.</summary>
internal sealed class Plugin : AssemblyLoadContext
{
    private readonly AssemblyDependencyResolver resolver;
    private readonly string folder;
    private readonly List<IComponent> components = [];
    private readonly List<string> problems = [];

    private Plugin(string path)
    {
        (resolver, folder) = (new AssemblyDependencyResolver(path), Path.GetDirectoryName(path)!);

        // From memory, so that the code hashed is the code run, and a rebuild can replace the file.
        byte[] bytes = File.ReadAllBytes(path);
        Assembly assembly = LoadFromStream(new MemoryStream(bytes));
        SortedDictionary<string, string> hashes = new(StringComparer.Ordinal) { [assembly.GetName().Name!] = Fingerprint.Of(bytes) };
        HashDependencies(assembly, hashes);
        Code = Fingerprint.Of(hashes.Values);
        foreach (Type type in assembly.GetExportedTypes().Where(type => type.IsAssignableTo(typeof(IComponent)) && !type.IsAbstract))
            Create(type);
    }

    /// <summary>A hash of the assembly and the libraries beside it that it uses.</summary>
    public string Code { get; }

    public IReadOnlyList<IComponent> Components => components;

    /// <summary>Why some of its classes could not be used.</summary>
    public IReadOnlyList<string> Problems => problems;

    public static Plugin Load(string path, Location at)
    {
        if (!File.Exists(path))
            throw at.Error($"there is no assembly at {path}; build it first (dotnet build)");
        try
        {
            return new Plugin(Path.GetFullPath(path));
        }
        catch (Exception error)
            when (error
                    is BadImageFormatException
                        or IOException
                        or TypeLoadException
                        or InvalidOperationException
                        or UnauthorizedAccessException
            )
        {
            throw at.Error($"{path} cannot be loaded as a .NET plug-in: {error.Message}");
        }
    }

    protected override Assembly? Load(AssemblyName assemblyName) => PathOf(assemblyName) is { } path ? LoadFromAssemblyPath(path) : null;

    protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
        resolver.ResolveUnmanagedDllToPath(unmanagedDllName) is { } path ? LoadUnmanagedDllFromPath(path) : 0;

    private string? PathOf(AssemblyName name) =>
        name.Name is "ReproduceSNE.Core" or "ReproduceSNE.Formats"
            ? null
            : new[] { resolver.ResolveAssemblyToPath(name), Path.Combine(folder, name.Name + ".dll") }.FirstOrDefault(File.Exists);

    private void HashDependencies(Assembly assembly, SortedDictionary<string, string> hashes)
    {
        foreach (AssemblyName name in assembly.GetReferencedAssemblies())
        {
            if (!hashes.ContainsKey(name.Name!) && PathOf(name) is { } path)
            {
                hashes[name.Name!] = Fingerprint.Of(File.ReadAllBytes(path));
                HashDependencies(LoadFromAssemblyName(name), hashes);
            }
        }
    }

    private void Create(Type type)
    {
        try
        {
            IComponent component = (IComponent)Activator.CreateInstance(type)!;
            IEnumerable<Parameter> parameters = component is IVariant variant
                ? SearchRun.Defaults(variant).Parameters
                : component.Parameters;
            string[] keys =
            [
                component is IVariant ? "variant" : "game",
                "label",
                "assembly",
                .. parameters.Select(parameter => parameter.Name),
            ];
            if (keys.GroupBy(key => key, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } clash)
                throw new ArgumentException($"the parameter name '{clash.Key}' is taken");
            ArgumentException.ThrowIfNullOrWhiteSpace(component.Name);
            components.Add(component);
        }
        catch (Exception error)
        {
            problems.Add($"{type.Name} cannot be used: {error.GetBaseException().Message}");
        }
    }
}
