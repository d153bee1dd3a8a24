using System.Text.Json;

namespace LogWrap.Tool.Tests;

/// <summary>Runs of one program, as four stock loggers print them, and what containers put around their lines.</summary>
internal static class Samples
{
    public const string Time = "2026-12-20T04:54:17.123456789Z";

    public static readonly string[] Names = ["simple-console.log", "serilog-console.log", "json-console.log", "serilog.clef"];

    public static readonly Dictionary<string, (Func<string, string> Wrap, string Name)> Prefixes = new()
    {
        ["compose"] = (line => $"web-1  | {line}", "web-1 | "),
        ["compose, coloured and timed"] = (line => $"\e[36mweb-1  | \e[0m{Time} {line}", "web-1 | "),
        ["kubectl"] = (line => $"[pod/web-7d4/app] {line}", "web-7d4/app | "),
        ["kubectl, timed"] = (line => $"[pod/web-7d4/app] {Time} {line}", "web-7d4/app | "),
        ["timed"] = (line => $"{Time} {line}", ""),
        ["CRI"] = (line => InPieces(line, (piece, isLast) => $"2026-12-20T05:54:17.1+01:00 stdout {(isLast ? 'F' : 'P')} {piece}"), ""),
        ["App Service"] = (line => $"{Time}: [INFO]  {line}", ""),
        ["Container Apps"] = (line => JsonSerializer.Serialize(new { TimeStamp = Time, Log = line }), ""),
        ["json-file"] = (line => InPieces(line + "\n", (piece, _) => JsonSerializer.Serialize(new { log = piece, stream = "stdout", time = Time })), ""),
    };

    public static string PathOf(string name) => Checkout.PathOf("tests", "Logs", name);

    public static string Read(string name) => File.ReadAllText(PathOf(name));

    public static string Behind(string prefix, string log) => string.Join('\n', log.TrimEnd('\n').Split('\n').Select(Prefixes[prefix].Wrap));

    private static string InPieces(string line, Func<string, bool, string> wrap)
    {
        char[][] pieces = line.Length == 0 ? [[]] : [.. line.Chunk(70)];
        return string.Join('\n', pieces.Select((piece, index) => wrap(new string(piece), index == pieces.Length - 1)));
    }
}
