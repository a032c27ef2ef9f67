using System.Text.Json.Serialization;

namespace ReproduceSNE.Experiments.Store;

internal sealed record StoreFormat(int Format);

/// <summary>How the store's files are spelled. Renaming a stored property or enum member changes the format.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    UseStringEnumConverter = true
)]
[JsonSerializable(typeof(StoreFormat))]
[JsonSerializable(typeof(Plan))]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(Origin))]
internal sealed partial class StoreJson : JsonSerializerContext;
