using System.CommandLine;
using LogWrap.Terminals;
using LogWrap.Tool.Printing;
using static LogWrap.Tool.Commands.Flags;

namespace LogWrap.Tool.Commands;

/// <summary>Two flags, of which <paramref name="Ignored"/> could have no effect beside the other.</summary>
internal readonly record struct FlagConflict(Option Flag, Option Ignored);

/// <summary>Finds the flags that cannot be combined.</summary>
internal static class FlagConflicts
{
    public static IEnumerable<FlagConflict> In(ParseResult parsed)
    {
        // These flags choose what --grep searches, even where no values are shown.
        Option[] valueFlags = parsed.Has(Grep) ? [] : [Show, Hide, Properties];
        Option[] notForSummary = [Template, MaxRows, .. valueFlags];
        Option[] notForLines = [.. notForSummary, Width, TimeFormat, Category];
        notForLines = parsed.GetValue(Color) == ColorMode.Always ? [.. notForLines, Color] : notForLines;
        Option[] notForClef = parsed.Summarizes() ? notForLines : [.. notForLines, Fold];
        (Option Flag, Option[] Ignored)[] rows =
        [
            (Explain, [.. All.Except([Explain, InputEncoding])]),
            (Template, [TimeFormat, Category, MaxRows]),
            (WholeRequest, [Context]),
            (Summarize, notForSummary),
            (By, [.. notForSummary, Category, Fold]),
            (Format, parsed.GetValue(Format) switch
            {
                OutputFormat.Raw => [.. notForLines, Fold, Summarize, By],
                OutputFormat.Clef => notForClef,
                _ => [],
            }),
        ];
        return rows.Where(row => parsed.Has(row.Flag))
            .SelectMany(row => row.Ignored.Where(parsed.Has).Select(ignored => new FlagConflict(row.Flag, ignored)));
    }

    public static string Describe(FlagConflict conflict, ParseResult parsed)
    {
        string format = conflict.Flag == Format ? " " + parsed.GetResult(Format)?.Tokens[0].Value : "";
        return $"{conflict.Ignored.Name} cannot be combined with {conflict.Flag.Name}{format}.";
    }
}
